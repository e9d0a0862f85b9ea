import { am as base } from '../../locales/am.js';
import { withRuleTexts } from '../pack.js';

export const am = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: 'የ«${path}» መስክ ቢያንስ አንድ ትንሽ የእንግሊዝኛ ፊደል (a–z) መያዝ አለበት',
    hasUppercase: 'የ«${path}» መስክ ቢያንስ አንድ ትልቅ የእንግሊዝኛ ፊደል (A–Z) መያዝ አለበት',
    hasDigit: 'የ«${path}» መስክ ቢያንስ አንድ አሃዝ መያዝ አለበት',
    hasSymbol: 'የ«${path}» መስክ ቢያንስ አንድ ልዩ ምልክት (ለምሳሌ ! ወይም #) መያዝ አለበት',
    onlyDigits: 'የ«${path}» መስክ አሃዞችን (0–9) ብቻ መያዝ አለበት',
    alphanumeric: 'የ«${path}» መስክ ፊደላትን እና አሃዞችን ብቻ መያዝ አለበት',
    timeOfDay: {
      select: 'hasLimits',
      true: 'የ«${path}» መስክ ከ${min} እስከ ${max} ያለ ሰዓት መያዝ አለበት',
      other: 'የ«${path}» መስክ ትክክለኛ ሰዓት መያዝ አለበት፣ ለምሳሌ 14:30',
    },
    between: {
      select: 'kind',
      date: 'በ«${path}» መስክ ውስጥ ያለው ቀን ከ${min} እስከ ${max} መሆን አለበት',
      other: 'የ«${path}» መስክ ከ${min} እስከ ${max} ያለ ቁጥር መያዝ አለበት',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'የ«${path}» መስክ ከ${min} እስከ ${max} ንጥል መያዝ አለበት',
        other: 'የ«${path}» መስክ ከ${min} እስከ ${max} ንጥሎች መያዝ አለበት',
      },
      other: {
        plural: 'max',
        one: 'የ«${path}» መስክ ከ${min} እስከ ${max} ቁምፊ መያዝ አለበት',
        other: 'የ«${path}» መስክ ከ${min} እስከ ${max} ቁምፊዎች መያዝ አለበት',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'የ«${path}» መስክ ሙሉ ቁጥር መያዝ አለበት',
      one: 'የ«${path}» መስክ ከነጥብ በኋላ ቢበዛ ${max} አሃዝ መያዝ ይችላል',
      other: 'የ«${path}» መስክ ከነጥብ በኋላ ቢበዛ ${max} አሃዞች መያዝ ይችላል',
    },
    multipleOf: 'የ«${path}» መስክ እሴት የ${step} ብዜት መሆን አለበት',
    aboveField: {
      select: 'orEqual',
      true: 'የ«${path}» መስክ እሴት በ«${other}» መስክ ውስጥ ካለው ማነስ የለበትም',
      other: 'የ«${path}» መስክ እሴት በ«${other}» መስክ ውስጥ ካለው መብለጥ አለበት',
    },
    belowField: {
      select: 'orEqual',
      true: 'የ«${path}» መስክ እሴት በ«${other}» መስክ ውስጥ ካለው መብለጥ የለበትም',
      other: 'የ«${path}» መስክ እሴት በ«${other}» መስክ ውስጥ ካለው ማነስ አለበት',
    },
    afterField: {
      select: 'orEqual',
      true: 'በ«${path}» መስክ ውስጥ ያለው ጊዜ በ«${other}» መስክ ውስጥ ካለው በፊት መሆን የለበትም',
      other: 'በ«${path}» መስክ ውስጥ ያለው ጊዜ በ«${other}» መስክ ውስጥ ካለው በኋላ መሆን አለበት',
    },
    beforeField: {
      select: 'orEqual',
      true: 'በ«${path}» መስክ ውስጥ ያለው ጊዜ በ«${other}» መስክ ውስጥ ካለው በኋላ መሆን የለበትም',
      other: 'በ«${path}» መስክ ውስጥ ያለው ጊዜ በ«${other}» መስክ ውስጥ ካለው በፊት መሆን አለበት',
    },
    inPast: {
      select: 'orToday',
      true: 'በ«${path}» መስክ ውስጥ ያለው ቀን ዛሬ ወይም ከዛሬ በፊት መሆን አለበት',
      other: 'በ«${path}» መስክ ውስጥ ያለው ቀን ከዛሬ በፊት መሆን አለበት',
    },
    inFuture: {
      select: 'orToday',
      true: 'በ«${path}» መስክ ውስጥ ያለው ቀን ዛሬ ወይም ከዛሬ በኋላ መሆን አለበት',
      other: 'በ«${path}» መስክ ውስጥ ያለው ቀን ከዛሬ በኋላ መሆን አለበት',
    },
    minAge: {
      plural: 'years',
      one: 'በ«${path}» መስክ መሠረት ዕድሜው ቢያንስ ${years} ዓመት መሆን አለበት',
      other: 'በ«${path}» መስክ መሠረት ዕድሜው ቢያንስ ${years} ዓመት መሆን አለበት',
    },
    hasFile: 'ለ«${path}» መስክ ፋይል ይምረጡ',
    maxFileSize: 'በ«${path}» መስክ ውስጥ ያለው ፋይል መጠን ከ${size} መብለጥ የለበትም',
    fileType: {
      select: 'kind',
      listed: 'የ«${path}» መስክ ዓይነቱ ${anyType} የሆነ ፋይል መያዝ አለበት',
      image: 'የ«${path}» መስክ ምስል መያዝ አለበት',
      imageOrListed: 'የ«${path}» መስክ ምስል ወይም ዓይነቱ ${anyType} የሆነ ፋይል መያዝ አለበት',
      other: 'የ«${path}» መስክ ይህን የፋይል ዓይነት አይቀበልም',
    },
    atLeastOne: 'ከእነዚህ መስኮች ቢያንስ አንዱ ያስፈልጋል፦ ${fields}',
    distinct: {
      select: 'report',
      list: 'የ«${path}» መስክ የተደጋገሙ ንጥሎችን መያዝ የለበትም',
      other: 'የ«${path}» መስክ እሴት አስቀድሞ በዝርዝሩ ውስጥ አለ',
    },
    chooseOne: 'ለ«${path}» መስክ አንድ አማራጭ ይምረጡ',
    chooseAtLeast: {
      plural: 'min',
      one: 'ለ«${path}» መስክ ቢያንስ ${min} አማራጭ ይምረጡ',
      other: 'ለ«${path}» መስክ ቢያንስ ${min} አማራጮች ይምረጡ',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'ለ«${path}» መስክ ቢበዛ ${max} አማራጭ ይምረጡ',
      other: 'ለ«${path}» መስክ ቢበዛ ${max} አማራጮች ይምረጡ',
    },
    likeExample: 'የ«${path}» መስክ እንደ ${example} ባለ ቅርጸት መሞላት አለበት',
    phone: 'የ«${path}» መስክ ትክክለኛ ስልክ ቁጥር መያዝ አለበት',
    postalCode: 'የ«${path}» መስክ ትክክለኛ የፖስታ ኮድ መያዝ አለበት',
    taken: 'የ«${path}» መስክ እሴት አስቀድሞ ጥቅም ላይ ውሏል',
  },
  inline: {
    hasLowercase: 'ቢያንስ አንድ ትንሽ የእንግሊዝኛ ፊደል (a–z) ያካትቱ',
    hasUppercase: 'ቢያንስ አንድ ትልቅ የእንግሊዝኛ ፊደል (A–Z) ያካትቱ',
    hasDigit: 'ቢያንስ አንድ አሃዝ ያካትቱ',
    hasSymbol: 'ቢያንስ አንድ ልዩ ምልክት (ለምሳሌ ! ወይም #) ያካትቱ',
    onlyDigits: 'አሃዞችን (0–9) ብቻ ይጠቀሙ',
    alphanumeric: 'ፊደላትን እና አሃዞችን ብቻ ይጠቀሙ',
    timeOfDay: {
      select: 'hasLimits',
      true: 'ከ${min} እስከ ${max} ያለ ሰዓት ያስገቡ',
      other: 'ትክክለኛ ሰዓት ያስገቡ፣ ለምሳሌ 14:30',
    },
    between: {
      select: 'kind',
      date: 'ከ${min} እስከ ${max} ያለ ቀን ይምረጡ',
      other: 'ከ${min} እስከ ${max} ያለ ቁጥር ያስገቡ',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'ከ${min} እስከ ${max} ንጥል ያካትቱ',
        other: 'ከ${min} እስከ ${max} ንጥሎች ያካትቱ',
      },
      other: {
        plural: 'max',
        one: 'ከ${min} እስከ ${max} ቁምፊ ያስገቡ',
        other: 'ከ${min} እስከ ${max} ቁምፊዎች ያስገቡ',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'ሙሉ ቁጥር ያስገቡ',
      one: 'ከነጥብ በኋላ ቢበዛ ${max} አሃዝ ያስገቡ',
      other: 'ከነጥብ በኋላ ቢበዛ ${max} አሃዞች ያስገቡ',
    },
    multipleOf: 'የ${step} ብዜት የሆነ ቁጥር ያስገቡ',
    aboveField: {
      select: 'orEqual',
      true: 'በ«${other}» መስክ ውስጥ ካለው የማያንስ ቁጥር ያስገቡ',
      other: 'በ«${other}» መስክ ውስጥ ካለው የሚበልጥ ቁጥር ያስገቡ',
    },
    belowField: {
      select: 'orEqual',
      true: 'በ«${other}» መስክ ውስጥ ካለው የማይበልጥ ቁጥር ያስገቡ',
      other: 'በ«${other}» መስክ ውስጥ ካለው የሚያንስ ቁጥር ያስገቡ',
    },
    afterField: {
      select: 'orEqual',
      true: 'ጊዜው በ«${other}» መስክ ውስጥ ካለው በፊት መሆን የለበትም',
      other: 'ጊዜው በ«${other}» መስክ ውስጥ ካለው በኋላ መሆን አለበት',
    },
    beforeField: {
      select: 'orEqual',
      true: 'ጊዜው በ«${other}» መስክ ውስጥ ካለው በኋላ መሆን የለበትም',
      other: 'ጊዜው በ«${other}» መስክ ውስጥ ካለው በፊት መሆን አለበት',
    },
    inPast: {
      select: 'orToday',
      true: 'ዛሬን ወይም ከዛሬ በፊት ያለ ቀን ይምረጡ',
      other: 'ከዛሬ በፊት ያለ ቀን ይምረጡ',
    },
    inFuture: {
      select: 'orToday',
      true: 'ዛሬን ወይም ከዛሬ በኋላ ያለ ቀን ይምረጡ',
      other: 'ከዛሬ በኋላ ያለ ቀን ይምረጡ',
    },
    minAge: {
      plural: 'years',
      one: 'ዕድሜ ቢያንስ ${years} ዓመት መሆን አለበት',
      other: 'ዕድሜ ቢያንስ ${years} ዓመት መሆን አለበት',
    },
    hasFile: 'ፋይል ይምረጡ',
    maxFileSize: 'መጠኑ ከ${size} የማይበልጥ ፋይል ይምረጡ',
    fileType: {
      select: 'kind',
      listed: 'ዓይነቱ ${anyType} የሆነ ፋይል ይምረጡ',
      image: 'ምስል ይምረጡ',
      imageOrListed: 'ምስል ወይም ዓይነቱ ${anyType} የሆነ ፋይል ይምረጡ',
      other: 'ይህ የፋይል ዓይነት አይፈቀድም',
    },
    atLeastOne: 'ከእነዚህ መስኮች ቢያንስ አንዱ ያስፈልጋል፦ ${fields}',
    distinct: {
      select: 'report',
      list: 'የተደጋገሙትን ንጥሎች ያስወግዱ',
      other: 'ይህ ንጥል አስቀድሞ በዝርዝሩ ውስጥ አለ',
    },
    chooseOne: 'አንድ አማራጭ ይምረጡ',
    chooseAtLeast: {
      plural: 'min',
      one: 'ቢያንስ ${min} አማራጭ ይምረጡ',
      other: 'ቢያንስ ${min} አማራጮች ይምረጡ',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'ቢበዛ ${max} አማራጭ ይምረጡ',
      other: 'ቢበዛ ${max} አማራጮች ይምረጡ',
    },
    likeExample: 'እንደ ${example} ያለ ቅርጸት ይጠቀሙ',
    phone: 'ትክክለኛ ስልክ ቁጥር ያስገቡ',
    postalCode: 'ትክክለኛ የፖስታ ኮድ ያስገቡ',
    taken: 'ይህ እሴት አስቀድሞ ጥቅም ላይ ውሏል',
  },
  // Written by `npm run packs`.
  sizes: ['{0} ባይት', '{0} ኪባ', '{0} ሜጋባይት', '{0} ጊባ', '{0} ቴራባይት'],
});

export default am;
