import type { CompletePack } from '../types/complete-pack.js';

export const ptBR: CompletePack = {
  language: 'pt-BR',
  locale: {
    common: {
      root: 'Valor',
      summary: {
        plural: 'count',
        one: '${count} erro para corrigir',
        many: '${count} de erros para corrigir',
        other: '${count} erros para corrigir',
      },
    },
    mixed: {
      default: '${path}: o valor não é válido',
      required: '${path}: este campo é obrigatório',
      defined: '${path}: informe um valor',
      notNull: '${path}: este campo não pode ficar vazio',
      oneOf: '${path}: o valor deve ser ${values}',
      notOneOf: '${path}: o valor não pode ser ${values}',
      notType: '${path}: o tipo de valor está incorreto',
      superseded: '${path}: o valor mudou antes de a verificação terminar',
    },
    string: {
      notType: '${path}: digite um texto',
      length: {
        plural: 'length',
        one: '${path}: digite exatamente ${length} caractere',
        many: '${path}: digite exatamente ${length} de caracteres',
        other: '${path}: digite exatamente ${length} caracteres',
      },
      min: {
        plural: 'min',
        one: '${path}: digite pelo menos ${min} caractere',
        many: '${path}: digite pelo menos ${min} de caracteres',
        other: '${path}: digite pelo menos ${min} caracteres',
      },
      max: {
        plural: 'max',
        one: '${path}: digite no máximo ${max} caractere',
        many: '${path}: digite no máximo ${max} de caracteres',
        other: '${path}: digite no máximo ${max} caracteres',
      },
      matches: '${path}: use o formato esperado',
      email: '${path}: informe um endereço de e-mail válido',
      url: '${path}: informe um endereço de site válido',
      uuid: '${path}: informe um UUID válido',
      datetime: '${path}: informe data e hora no formato ISO',
      datetime_offset: '${path}: informe data e hora em UTC, com “Z” no final',
      datetime_precision: {
        plural: 'precision',
        one: '${path}: informe os segundos com exatamente ${precision} casa decimal',
        many: '${path}: informe os segundos com exatamente ${precision} de casas decimais',
        other: '${path}: informe os segundos com exatamente ${precision} casas decimais',
      },
      trim: '${path}: remova os espaços do início e do fim',
      lowercase: '${path}: escreva tudo em minúsculas',
      uppercase: '${path}: escreva tudo em maiúsculas',
    },
    number: {
      notType: '${path}: informe um número',
      min: '${path}: informe um número maior ou igual a ${min}',
      max: '${path}: informe um número menor ou igual a ${max}',
      lessThan: '${path}: informe um número menor que ${less}',
      moreThan: '${path}: informe um número maior que ${more}',
      positive: '${path}: informe um número positivo',
      negative: '${path}: informe um número negativo',
      integer: '${path}: informe um número inteiro',
    },
    date: {
      notType: '${path}: informe uma data válida',
      min: '${path}: informe uma data igual ou posterior a ${min}',
      max: '${path}: informe uma data igual ou anterior a ${max}',
    },
    boolean: {
      notType: '${path}: escolha sim ou não',
      isValue: {
        select: 'value',
        true: '${path}: esta opção deve estar marcada',
        other: '${path}: esta opção não pode estar marcada',
      },
    },
    object: {
      notType: '${path}: o valor deve ser um grupo de campos',
      noUnknown: '${path}: remova os campos desconhecidos (${unknown})',
      exact: '${path}: remova os campos extras (${properties})',
    },
    array: {
      notType: '${path}: o valor deve ser uma lista',
      length: {
        plural: 'length',
        one: '${path}: a lista deve ter exatamente ${length} item',
        many: '${path}: a lista deve ter exatamente ${length} de itens',
        other: '${path}: a lista deve ter exatamente ${length} itens',
      },
      min: {
        plural: 'min',
        one: '${path}: a lista deve ter pelo menos ${min} item',
        many: '${path}: a lista deve ter pelo menos ${min} de itens',
        other: '${path}: a lista deve ter pelo menos ${min} itens',
      },
      max: {
        plural: 'max',
        one: '${path}: a lista pode ter no máximo ${max} item',
        many: '${path}: a lista pode ter no máximo ${max} de itens',
        other: '${path}: a lista pode ter no máximo ${max} itens',
      },
    },
    tuple: {
      notType: '${path}: o valor deve ser uma lista com o número esperado de itens',
    },
  },
};

export default ptBR;
