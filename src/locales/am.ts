import type { CompletePack } from '../types/complete-pack.js';

export const am: CompletePack = {
  language: 'am',
  locale: {
    common: {
      root: 'እሴት',
      summary: {
        plural: 'count',
        one: '${count} ስህተት መስተካከል አለበት',
        other: '${count} ስህተቶች መስተካከል አለባቸው',
      },
    },
    mixed: {
      default: 'የ«${path}» መስክ ትክክለኛ እሴት መያዝ አለበት',
      required: 'የ«${path}» መስክ ያስፈልጋል',
      defined: 'የ«${path}» መስክ እሴት መገለጽ አለበት',
      notNull: 'የ«${path}» መስክ ባዶ መሆን የለበትም',
      oneOf: 'የ«${path}» መስክ እሴት ${values} መሆን አለበት',
      notOneOf: 'የ«${path}» መስክ እሴት ${values} መሆን የለበትም',
      oneOfField: 'የ«${path}» መስክ ከ«${other}» መስክ ጋር አንድ ዓይነት መሆን አለበት',
      notOneOfField: 'የ«${path}» መስክ ከ«${other}» መስክ የተለየ መሆን አለበት',
      oneOfMany: 'የ«${path}» መስክ እሴት ከቀረቡት አማራጮች አንዱ መሆን አለበት',
      notOneOfMany: 'የ«${path}» መስክ ሌላ እሴት መያዝ አለበት',
      limitMissing: 'የ«${path}» መስክ እንዲረጋገጥ መጀመሪያ የ«${other}» መስክ መሞላት አለበት',
      notType: 'የ«${path}» መስክ ትክክለኛውን ዓይነት እሴት መያዝ አለበት',
      superseded: 'የ«${path}» መስክ ማረጋገጡ ከመጠናቀቁ በፊት ተቀይሯል',
    },
    string: {
      notType: 'የ«${path}» መስክ ጽሑፍ መያዝ አለበት',
      length: {
        plural: 'length',
        one: 'የ«${path}» መስክ በትክክል ${length} ቁምፊ መያዝ አለበት',
        other: 'የ«${path}» መስክ በትክክል ${length} ቁምፊዎች መያዝ አለበት',
      },
      min: {
        plural: 'min',
        one: 'የ«${path}» መስክ ቢያንስ ${min} ቁምፊ መያዝ አለበት',
        other: 'የ«${path}» መስክ ቢያንስ ${min} ቁምፊዎች መያዝ አለበት',
      },
      max: {
        plural: 'max',
        one: 'የ«${path}» መስክ ቢበዛ ${max} ቁምፊ መያዝ ይችላል',
        other: 'የ«${path}» መስክ ቢበዛ ${max} ቁምፊዎች መያዝ ይችላል',
      },
      matches: 'የ«${path}» መስክ በሚፈለገው ቅርጸት መሞላት አለበት',
      email: 'የ«${path}» መስክ ትክክለኛ የኢሜይል አድራሻ መያዝ አለበት',
      url: 'የ«${path}» መስክ ትክክለኛ የድር አድራሻ መያዝ አለበት',
      uuid: 'የ«${path}» መስክ ትክክለኛ UUID መያዝ አለበት',
      datetime: 'የ«${path}» መስክ በISO ቅርጸት የተጻፈ ቀን እና ሰዓት መያዝ አለበት',
      datetime_offset: 'የ«${path}» መስክ በUTC የተጻፈ እና በ«Z» የሚያልቅ ቀን እና ሰዓት መያዝ አለበት',
      datetime_precision: {
        plural: 'precision',
        one: 'በ«${path}» መስክ ውስጥ ሰከንዱ ከነጥብ በኋላ በትክክል ${precision} አሃዝ መያዝ አለበት',
        other: 'በ«${path}» መስክ ውስጥ ሰከንዱ ከነጥብ በኋላ በትክክል ${precision} አሃዞች መያዝ አለበት',
      },
      trim: 'የ«${path}» መስክ በክፍት ቦታ መጀመር ወይም ማለቅ የለበትም',
      lowercase: 'የ«${path}» መስክ በትናንሽ ፊደላት መጻፍ አለበት',
      uppercase: 'የ«${path}» መስክ በትላልቅ ፊደላት መጻፍ አለበት',
    },
    number: {
      notType: 'የ«${path}» መስክ ቁጥር መያዝ አለበት',
      min: 'የ«${path}» መስክ እሴት ቢያንስ ${min} መሆን አለበት',
      max: 'የ«${path}» መስክ እሴት ከ${max} መብለጥ የለበትም',
      lessThan: 'የ«${path}» መስክ እሴት ከ${less} ማነስ አለበት',
      moreThan: 'የ«${path}» መስክ እሴት ከ${more} መብለጥ አለበት',
      positive: 'የ«${path}» መስክ ከዜሮ የሚበልጥ ቁጥር መያዝ አለበት',
      negative: 'የ«${path}» መስክ ከዜሮ የሚያንስ ቁጥር መያዝ አለበት',
      integer: 'የ«${path}» መስክ ሙሉ ቁጥር መያዝ አለበት',
    },
    date: {
      notType: 'የ«${path}» መስክ ትክክለኛ ቀን መያዝ አለበት',
      min: 'በ«${path}» መስክ ውስጥ ያለው ቀን ${min} ወይም ከዚያ በኋላ መሆን አለበት',
      max: 'በ«${path}» መስክ ውስጥ ያለው ቀን ${max} ወይም ከዚያ በፊት መሆን አለበት',
    },
    boolean: {
      notType: 'የ«${path}» መስክ እሴት «አዎ» ወይም «አይ» መሆን አለበት',
      isValue: {
        select: 'value',
        true: 'የ«${path}» መስክ መመረጥ አለበት',
        other: 'የ«${path}» መስክ መመረጥ የለበትም',
      },
    },
    object: {
      notType: 'የ«${path}» መስክ የመስኮች ስብስብ መሆን አለበት',
      noUnknown: 'የ«${path}» መስክ ያልታወቁ መስኮችን መያዝ የለበትም፦ ${unknown}',
      exact: 'የ«${path}» መስክ ትርፍ መስኮችን መያዝ የለበትም፦ ${properties}',
    },
    array: {
      notType: 'የ«${path}» መስክ ዝርዝር መያዝ አለበት',
      length: {
        plural: 'length',
        one: 'የ«${path}» መስክ በትክክል ${length} ንጥል መያዝ አለበት',
        other: 'የ«${path}» መስክ በትክክል ${length} ንጥሎች መያዝ አለበት',
      },
      min: {
        plural: 'min',
        one: 'የ«${path}» መስክ ቢያንስ ${min} ንጥል መያዝ አለበት',
        other: 'የ«${path}» መስክ ቢያንስ ${min} ንጥሎች መያዝ አለበት',
      },
      max: {
        plural: 'max',
        one: 'የ«${path}» መስክ ቢበዛ ${max} ንጥል መያዝ ይችላል',
        other: 'የ«${path}» መስክ ቢበዛ ${max} ንጥሎች መያዝ ይችላል',
      },
    },
    tuple: {
      notType: 'የ«${path}» መስክ የሚፈለገው የንጥሎች ብዛት ያለው ዝርዝር መያዝ አለበት',
    },
    inline: {
      mixed: {
        default: 'ትክክለኛ እሴት ያስገቡ',
        required: 'ይህ መስክ ያስፈልጋል',
        defined: 'እሴት ያስገቡ',
        notNull: 'ይህን መስክ ባዶ አይተዉት',
        oneOf: '${values} ይምረጡ',
        notOneOf: '${values} ያልሆነ እሴት ያስገቡ',
        oneOfField: 'በ«${other}» መስክ ውስጥ ካለው ጋር አንድ ዓይነት እሴት ያስገቡ',
        notOneOfField: 'በ«${other}» መስክ ውስጥ ካለው የተለየ እሴት ያስገቡ',
        oneOfMany: 'ከቀረቡት አማራጮች አንዱን ይምረጡ',
        notOneOfMany: 'ሌላ እሴት ያስገቡ',
        limitMissing: 'መጀመሪያ የ«${other}» መስክን ይሙሉ',
        notType: 'ትክክለኛውን ዓይነት እሴት ያስገቡ',
        superseded: 'አዲሱ እሴት እስኪረጋገጥ ድረስ ይጠብቁ',
      },
      string: {
        notType: 'ጽሑፍ ያስገቡ',
        length: {
          plural: 'length',
          one: 'በትክክል ${length} ቁምፊ ያስገቡ',
          other: 'በትክክል ${length} ቁምፊዎች ያስገቡ',
        },
        min: {
          plural: 'min',
          one: 'ቢያንስ ${min} ቁምፊ ያስገቡ',
          other: 'ቢያንስ ${min} ቁምፊዎች ያስገቡ',
        },
        max: {
          plural: 'max',
          one: 'ቢበዛ ${max} ቁምፊ ያስገቡ',
          other: 'ቢበዛ ${max} ቁምፊዎች ያስገቡ',
        },
        matches: 'የሚፈለገውን ቅርጸት ይጠቀሙ',
        email: 'ትክክለኛ የኢሜይል አድራሻ ያስገቡ',
        url: 'ትክክለኛ የድር አድራሻ ያስገቡ',
        uuid: 'ትክክለኛ UUID ያስገቡ',
        datetime: 'ቀኑን እና ሰዓቱን በISO ቅርጸት ያስገቡ',
        datetime_offset: 'ቀኑን እና ሰዓቱን በUTC ያስገቡ፣ መጨረሻው ላይም «Z» ይጨምሩ',
        datetime_precision: {
          plural: 'precision',
          one: 'ለሰከንዱ ከነጥብ በኋላ በትክክል ${precision} አሃዝ ያስገቡ',
          other: 'ለሰከንዱ ከነጥብ በኋላ በትክክል ${precision} አሃዞች ያስገቡ',
        },
        trim: 'መጀመሪያ እና መጨረሻ ላይ ያሉትን ክፍት ቦታዎች ያስወግዱ',
        lowercase: 'ጽሑፉን በትናንሽ ፊደላት ይጻፉ',
        uppercase: 'ጽሑፉን በትላልቅ ፊደላት ይጻፉ',
      },
      number: {
        notType: 'ቁጥር ያስገቡ',
        min: '${min} ወይም ከዚያ በላይ ያስገቡ',
        max: '${max} ወይም ከዚያ በታች ያስገቡ',
        lessThan: 'ከ${less} የሚያንስ እሴት ያስገቡ',
        moreThan: 'ከ${more} የሚበልጥ እሴት ያስገቡ',
        positive: 'ከዜሮ የሚበልጥ ቁጥር ያስገቡ',
        negative: 'ከዜሮ የሚያንስ ቁጥር ያስገቡ',
        integer: 'ሙሉ ቁጥር ያስገቡ',
      },
      date: {
        notType: 'ትክክለኛ ቀን ያስገቡ',
        min: '${min} ወይም ከዚያ በኋላ ያለ ቀን ይምረጡ',
        max: '${max} ወይም ከዚያ በፊት ያለ ቀን ይምረጡ',
      },
      boolean: {
        notType: '«አዎ» ወይም «አይ» የሚለውን ይምረጡ',
        isValue: {
          select: 'value',
          true: 'ለመቀጠል በዚህ ሳጥን ላይ ምልክት ያድርጉ',
          other: 'ለመቀጠል ከዚህ ሳጥን ላይ ምልክቱን ያንሱ',
        },
      },
      object: {
        notType: 'የመስኮች ስብስብ ያስገቡ',
        noUnknown: 'ያልታወቁትን መስኮች ያስወግዱ፦ ${unknown}',
        exact: 'ትርፍ መስኮቹን ያስወግዱ፦ ${properties}',
      },
      array: {
        notType: 'ዝርዝር ያስገቡ',
        length: {
          plural: 'length',
          one: 'በትክክል ${length} ንጥል ያካትቱ',
          other: 'በትክክል ${length} ንጥሎች ያካትቱ',
        },
        min: {
          plural: 'min',
          one: 'ቢያንስ ${min} ንጥል ያካትቱ',
          other: 'ቢያንስ ${min} ንጥሎች ያካትቱ',
        },
        max: {
          plural: 'max',
          one: 'ቢበዛ ${max} ንጥል ያካትቱ',
          other: 'ቢበዛ ${max} ንጥሎች ያካትቱ',
        },
      },
      tuple: {
        notType: 'የሚፈለገው የንጥሎች ብዛት ያለው ዝርዝር ያስገቡ',
      },
    },
  },
  // Written by `npm run packs`.
  standIn: {
    plurals: '11',
    or: ['{0} ወይም {1}', '{0}፣ {1} ወይም {2}'],
    and: ['{0} እና {1}', '{0}፣ {1} እና {2}'],
    group: ',',
    decimal: '.',
    minus: '-',
    date: 'DD/MM/YYYY',
  },
};

export default am;
