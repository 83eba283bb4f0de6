// Users' scripts match these codes, so one is never renamed or given another meaning.

export const CODES = {
  breaking: [
    'argument-removed',
    'argument-moved',
    'kind-changed',
    'name-lost',
    'variable-lost',
    'type-narrowed',
    'arity-changed',
    'implicit-value-changed',
    'repeats-lost',
    'operands-changed',
    'constraint-added',
    'order-required',
    'subset-changed',
    'command-removed',
    'command-alias-lost',
    'command-required',
    'default-command-changed',
    'early-option-lost',
    'policy-changed',
    'syntax-changed',
    'load-lost',
    'config-changed',
  ],
  warning: [
    'default-changed',
    'value-changed',
    'number-format-changed',
    'subset-added',
    'subset-value-changed',
    'precedence-changed',
    'operands-redealt',
    'arguments-merged',
    'variable-added',
    'lower-layers-changed',
    'opaque-check-added',
    'load-added',
    'command-renamed',
    'command-takes-operand',
    'routing-changed',
    'abbreviation-lost',
    'unknown-option-claimed',
    'word-claimed',
    'reading-changed',
    'plugin-changed',
    'unknown-change',
    'not-compared',
    'not-recorded',
  ],
  note: ['argument-added', 'command-added', 'id-changed', 'negation-added', 'deprecated', 'older-schema'],
} as const;

export type Severity = keyof typeof CODES;

export type Code = (typeof CODES)[Severity][number];

/** These name no line that anybody meant to type, only a limit of the proof that `--strict` asks for. */
export const ONLY_IF_STRICT: readonly Code[] = ['not-recorded', 'older-schema'];

export const severityOf = (code: Code): Severity =>
  (['warning', 'note'] as const).find((severity) => CODES[severity].some((one) => one === code)) ?? 'breaking';
