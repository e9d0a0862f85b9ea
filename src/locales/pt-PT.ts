import type { CompletePack } from '../types/complete-pack.js';

export const ptPT: CompletePack = {
  language: 'pt-PT',
  locale: {
    common: {
      root: 'Valor',
      summary: {
        plural: 'count',
        one: '${count} erro a corrigir',
        many: '${count} de erros a corrigir',
        other: '${count} erros a corrigir',
      },
    },
    mixed: {
      default: '${path}: o valor não é válido',
      required: '${path}: este campo é de preenchimento obrigatório',
      defined: '${path}: indique um valor',
      notNull: '${path}: este campo não pode ficar vazio',
      oneOf: '${path}: o valor tem de ser ${values}',
      notOneOf: '${path}: o valor não pode ser ${values}',
      notType: '${path}: o tipo de valor não está correto',
      superseded: '${path}: o valor foi alterado antes de a verificação terminar',
    },
    string: {
      notType: '${path}: introduza texto',
      length: {
        plural: 'length',
        one: '${path}: introduza exatamente ${length} carácter',
        many: '${path}: introduza exatamente ${length} de caracteres',
        other: '${path}: introduza exatamente ${length} caracteres',
      },
      min: {
        plural: 'min',
        one: '${path}: introduza pelo menos ${min} carácter',
        many: '${path}: introduza pelo menos ${min} de caracteres',
        other: '${path}: introduza pelo menos ${min} caracteres',
      },
      max: {
        plural: 'max',
        one: '${path}: introduza no máximo ${max} carácter',
        many: '${path}: introduza no máximo ${max} de caracteres',
        other: '${path}: introduza no máximo ${max} caracteres',
      },
      matches: '${path}: utilize o formato esperado',
      email: '${path}: introduza um endereço de e-mail válido',
      url: '${path}: introduza um endereço web válido',
      uuid: '${path}: introduza um UUID válido',
      datetime: '${path}: introduza a data e a hora no formato ISO',
      datetime_offset: '${path}: introduza a data e a hora em UTC, com «Z» no fim',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: indique os segundos com exatamente ${precision} casa decimal',
        many: '${path}: indique os segundos com exatamente ${precision} de casas decimais',
        other: '${path}: indique os segundos com exatamente ${precision} casas decimais',
      },
      trim: '${path}: remova os espaços no início e no fim',
      lowercase: '${path}: escreva tudo em minúsculas',
      uppercase: '${path}: escreva tudo em maiúsculas',
    },
    number: {
      notType: '${path}: introduza um número',
      min: '${path}: introduza um número igual ou superior a ${min}',
      max: '${path}: introduza um número igual ou inferior a ${max}',
      lessThan: '${path}: introduza um número inferior a ${less}',
      moreThan: '${path}: introduza um número superior a ${more}',
      positive: '${path}: introduza um número positivo',
      negative: '${path}: introduza um número negativo',
      integer: '${path}: introduza um número inteiro',
    },
    date: {
      notType: '${path}: indique uma data válida',
      min: '${path}: indique uma data igual ou posterior a ${min}',
      max: '${path}: indique uma data igual ou anterior a ${max}',
    },
    boolean: {
      notType: '${path}: escolha sim ou não',
      isValue: {
        select: 'value',
        true: '${path}: esta opção tem de estar assinalada',
        other: '${path}: esta opção não pode estar assinalada',
      },
    },
    object: {
      notType: '${path}: o valor tem de ser um grupo de campos',
      noUnknown: '${path}: remova os campos desconhecidos (${unknown})',
      exact: '${path}: remova os campos a mais (${properties})',
    },
    array: {
      notType: '${path}: o valor tem de ser uma lista',
      length: {
        plural: 'length',
        one: '${path}: a lista tem de ter exatamente ${length} elemento',
        many: '${path}: a lista tem de ter exatamente ${length} de elementos',
        other: '${path}: a lista tem de ter exatamente ${length} elementos',
      },
      min: {
        plural: 'min',
        one: '${path}: a lista tem de ter pelo menos ${min} elemento',
        many: '${path}: a lista tem de ter pelo menos ${min} de elementos',
        other: '${path}: a lista tem de ter pelo menos ${min} elementos',
      },
      max: {
        plural: 'max',
        one: '${path}: a lista pode ter no máximo ${max} elemento',
        many: '${path}: a lista pode ter no máximo ${max} de elementos',
        other: '${path}: a lista pode ter no máximo ${max} elementos',
      },
    },
    tuple: {
      notType: '${path}: o valor tem de ser uma lista com o número esperado de elementos',
    },
  },
};

export default ptPT;
