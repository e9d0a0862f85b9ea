import { hy as base } from '../../locales/hy.js';
import { withRuleTexts } from '../pack.js';

export const hy = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    hasLowercase: '«${path}» դաշտը պետք է պարունակի առնվազն մեկ փոքրատառ',
    hasUppercase: '«${path}» դաշտը պետք է պարունակի առնվազն մեկ մեծատառ',
    hasDigit: '«${path}» դաշտը պետք է պարունակի առնվազն մեկ թվանշան',
    hasSymbol: '«${path}» դաշտը պետք է պարունակի առնվազն մեկ հատուկ նիշ, օրինակ՝ ! կամ #',
    onlyDigits: '«${path}» դաշտը պետք է պարունակի միայն թվանշաններ',
    alphanumeric: '«${path}» դաշտը պետք է պարունակի միայն տառեր և թվանշաններ',
    timeOfDay: {
      select: 'hasLimits',
      true: '«${path}» դաշտը պետք է պարունակի ժամ՝ ${min}-ից մինչև ${max}',
      other: '«${path}» դաշտը պետք է պարունակի վավեր ժամ, օրինակ՝ 14:30',
    },
    between: {
      select: 'kind',
      date: '«${path}» դաշտը պետք է պարունակի ամսաթիվ ${min} – ${max} միջակայքում',
      other: '«${path}» դաշտը պետք է պարունակի թիվ՝ ${min}-ից մինչև ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: '«${path}» դաշտը պետք է պարունակի ${min}-ից ${max} տարր',
        other: '«${path}» դաշտը պետք է պարունակի ${min}-ից ${max} տարր',
      },
      other: {
        plural: 'max',
        one: '«${path}» դաշտը պետք է պարունակի ${min}-ից ${max} նիշ',
        other: '«${path}» դաշտը պետք է պարունակի ${min}-ից ${max} նիշ',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': '«${path}» դաշտը պետք է պարունակի ամբողջ թիվ',
      one: '«${path}» դաշտում ստորակետից հետո պետք է լինի առավելագույնը ${max} թվանշան',
      other: '«${path}» դաշտում ստորակետից հետո պետք է լինի առավելագույնը ${max} թվանշան',
    },
    multipleOf: '«${path}» դաշտը պետք է պարունակի ${step}-ի բազմապատիկ թիվ',
    aboveField: {
      select: 'orEqual',
      true: '«${path}» դաշտի արժեքը չպետք է փոքր լինի «${other}» դաշտի արժեքից',
      other: '«${path}» դաշտի արժեքը պետք է մեծ լինի «${other}» դաշտի արժեքից',
    },
    belowField: {
      select: 'orEqual',
      true: '«${path}» դաշտի արժեքը չպետք է մեծ լինի «${other}» դաշտի արժեքից',
      other: '«${path}» դաշտի արժեքը պետք է փոքր լինի «${other}» դաշտի արժեքից',
    },
    afterField: {
      select: 'orEqual',
      true: '«${path}» դաշտում նշված ժամանակը չպետք է լինի ավելի վաղ, քան «${other}» դաշտում',
      other: '«${path}» դաշտում նշված ժամանակը պետք է լինի ավելի ուշ, քան «${other}» դաշտում',
    },
    beforeField: {
      select: 'orEqual',
      true: '«${path}» դաշտում նշված ժամանակը չպետք է լինի ավելի ուշ, քան «${other}» դաշտում',
      other: '«${path}» դաշտում նշված ժամանակը պետք է լինի ավելի վաղ, քան «${other}» դաշտում',
    },
    inPast: {
      select: 'orToday',
      true: '«${path}» դաշտը պետք է պարունակի այսօրվա կամ ավելի վաղ ամսաթիվ',
      other: '«${path}» դաշտը պետք է պարունակի այսօրվանից ավելի վաղ ամսաթիվ',
    },
    inFuture: {
      select: 'orToday',
      true: '«${path}» դաշտը պետք է պարունակի այսօրվա կամ ավելի ուշ ամսաթիվ',
      other: '«${path}» դաշտը պետք է պարունակի այսօրվանից ավելի ուշ ամսաթիվ',
    },
    minAge: {
      plural: 'years',
      one: 'Ըստ «${path}» դաշտի՝ տարիքը պետք է լինի առնվազն ${years} տարեկան',
      other: 'Ըստ «${path}» դաշտի՝ տարիքը պետք է լինի առնվազն ${years} տարեկան',
    },
    hasFile: '«${path}» դաշտում պետք է կցվի ֆայլ',
    maxFileSize: '«${path}» դաշտի ֆայլի չափը պետք է լինի առավելագույնը ${size}',
    fileType: {
      select: 'kind',
      listed: '«${path}» դաշտը պետք է պարունակի ${anyType} տեսակի ֆայլ',
      image: '«${path}» դաշտը պետք է պարունակի պատկեր',
      imageOrListed: '«${path}» դաշտը պետք է պարունակի պատկեր կամ ${anyType} տեսակի ֆայլ',
      other: '«${path}» դաշտում այս տեսակի ֆայլ չի թույլատրվում',
    },
    atLeastOne: 'Հետևյալ դաշտերից առնվազն մեկը պարտադիր է՝ ${fields}',
    distinct: {
      select: 'report',
      list: '«${path}» դաշտը չպետք է պարունակի կրկնվող տարրեր',
      other: '«${path}» դաշտի արժեքն արդեն կա ցանկում',
    },
    chooseOne: '«${path}» դաշտում պետք է ընտրել տարբերակներից մեկը',
    chooseAtLeast: {
      plural: 'min',
      one: '«${path}» դաշտում պետք է ընտրել առնվազն ${min} տարբերակ',
      other: '«${path}» դաշտում պետք է ընտրել առնվազն ${min} տարբերակ',
    },
    chooseAtMost: {
      plural: 'max',
      one: '«${path}» դաշտում կարելի է ընտրել առավելագույնը ${max} տարբերակ',
      other: '«${path}» դաշտում կարելի է ընտրել առավելագույնը ${max} տարբերակ',
    },
    likeExample: '«${path}» դաշտի ձևաչափը պետք է համապատասխանի այս օրինակին՝ ${example}',
    phone: '«${path}» դաշտը պետք է պարունակի վավեր հեռախոսահամար',
    postalCode: '«${path}» դաշտը պետք է պարունակի վավեր փոստային ինդեքս',
    taken: '«${path}» դաշտի արժեքն արդեն օգտագործվում է',
  },
  inline: {
    hasLowercase: 'Ներառեք առնվազն մեկ փոքրատառ',
    hasUppercase: 'Ներառեք առնվազն մեկ մեծատառ',
    hasDigit: 'Ներառեք առնվազն մեկ թվանշան',
    hasSymbol: 'Ներառեք առնվազն մեկ հատուկ նիշ, օրինակ՝ ! կամ #',
    onlyDigits: 'Օգտագործեք միայն թվանշաններ',
    alphanumeric: 'Օգտագործեք միայն տառեր և թվանշաններ',
    timeOfDay: {
      select: 'hasLimits',
      true: 'Մուտքագրեք ժամ՝ ${min}-ից մինչև ${max}',
      other: 'Մուտքագրեք վավեր ժամ, օրինակ՝ 14:30',
    },
    between: {
      select: 'kind',
      date: 'Ընտրեք ամսաթիվ ${min} – ${max} միջակայքում',
      other: 'Մուտքագրեք թիվ՝ ${min}-ից մինչև ${max}',
    },
    lengthBetween: {
      select: 'schemaType',
      array: {
        plural: 'max',
        one: 'Ներառեք ${min}-ից ${max} տարր',
        other: 'Ներառեք ${min}-ից ${max} տարր',
      },
      other: {
        plural: 'max',
        one: 'Մուտքագրեք ${min}-ից ${max} նիշ',
        other: 'Մուտքագրեք ${min}-ից ${max} նիշ',
      },
    },
    maxDecimals: {
      plural: 'max',
      '=0': 'Մուտքագրեք ամբողջ թիվ',
      one: 'Ստորակետից հետո նշեք առավելագույնը ${max} թվանշան',
      other: 'Ստորակետից հետո նշեք առավելագույնը ${max} թվանշան',
    },
    multipleOf: 'Մուտքագրեք ${step}-ի բազմապատիկ թիվ',
    aboveField: {
      select: 'orEqual',
      true: 'Այս թիվը չպետք է փոքր լինի «${other}» դաշտի արժեքից',
      other: 'Այս թիվը պետք է մեծ լինի «${other}» դաշտի արժեքից',
    },
    belowField: {
      select: 'orEqual',
      true: 'Այս թիվը չպետք է մեծ լինի «${other}» դաշտի արժեքից',
      other: 'Այս թիվը պետք է փոքր լինի «${other}» դաշտի արժեքից',
    },
    afterField: {
      select: 'orEqual',
      true: 'Նշված ժամանակը չպետք է լինի ավելի վաղ, քան «${other}» դաշտում',
      other: 'Նշված ժամանակը պետք է լինի ավելի ուշ, քան «${other}» դաշտում',
    },
    beforeField: {
      select: 'orEqual',
      true: 'Նշված ժամանակը չպետք է լինի ավելի ուշ, քան «${other}» դաշտում',
      other: 'Նշված ժամանակը պետք է լինի ավելի վաղ, քան «${other}» դաշտում',
    },
    inPast: {
      select: 'orToday',
      true: 'Ընտրեք այսօրվա կամ ավելի վաղ ամսաթիվ',
      other: 'Ընտրեք այսօրվանից ավելի վաղ ամսաթիվ',
    },
    inFuture: {
      select: 'orToday',
      true: 'Ընտրեք այսօրվա կամ ավելի ուշ ամսաթիվ',
      other: 'Ընտրեք այսօրվանից ավելի ուշ ամսաթիվ',
    },
    minAge: {
      plural: 'years',
      one: 'Նվազագույն տարիքը ${years} տարեկանն է',
      other: 'Նվազագույն տարիքը ${years} տարեկանն է',
    },
    hasFile: 'Ընտրեք ֆայլ',
    maxFileSize: 'Ֆայլի չափը պետք է լինի առավելագույնը ${size}',
    fileType: {
      select: 'kind',
      listed: 'Ընտրեք ${anyType} տեսակի ֆայլ',
      image: 'Ընտրեք պատկեր',
      imageOrListed: 'Ընտրեք պատկեր կամ ${anyType} տեսակի ֆայլ',
      other: 'Այս տեսակի ֆայլ չի թույլատրվում',
    },
    atLeastOne: 'Հետևյալ դաշտերից առնվազն մեկը պարտադիր է՝ ${fields}',
    distinct: {
      select: 'report',
      list: 'Հեռացրեք կրկնվող տարրերը',
      other: 'Այս արժեքն արդեն կա ցանկում',
    },
    chooseOne: 'Ընտրեք տարբերակներից մեկը',
    chooseAtLeast: {
      plural: 'min',
      one: 'Ընտրեք առնվազն ${min} տարբերակ',
      other: 'Ընտրեք առնվազն ${min} տարբերակ',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Ընտրեք առավելագույնը ${max} տարբերակ',
      other: 'Ընտրեք առավելագույնը ${max} տարբերակ',
    },
    likeExample: 'Օգտագործեք այս օրինակի ձևաչափը՝ ${example}',
    phone: 'Մուտքագրեք վավեր հեռախոսահամար',
    postalCode: 'Մուտքագրեք վավեր փոստային ինդեքս',
    taken: 'Այս արժեքն արդեն օգտագործվում է',
  },
  // Written by `npm run packs`.
  sizes: ['{0} Բ', '{0} կԲ', '{0} ՄԲ', '{0} ԳԲ', '{0} ՏԲ'],
});

export default hy;
