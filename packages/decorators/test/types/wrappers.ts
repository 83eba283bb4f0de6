// Unusual ways to use the signatures, which programs may rely on.
import {
  Command,
  createRegistry,
  define,
  type FieldDecorator,
  Flag,
  type FlagFactory,
  type FromField,
  Group,
  type GroupDecorator,
  integer,
  Option,
  option,
  type Type,
  type ValueFactory,
  type ValueType,
} from 'argloom';
import { typeOf } from './same';

const Hidden: FlagFactory = (spec) => Flag({ ...spec, hidden: spec?.hidden ?? true });
const Same: typeof Flag = (spec) => Flag(spec);
const Titled: typeof Group = (options) => Group({ ...options, title: options?.title ?? 'T' });
const Renamed: ValueFactory<true> = Option;
export const Port = (): FieldDecorator<number> => Option({ type: integer() });
const Own = (): FieldDecorator<FromField<unknown, false>> => Option();
export const Typed = <T>(type: ValueType<T>) => Option({ type });
const Any = <T extends Type>(type: T) => Option({ type });
export const Passed = (spec?: Parameters<typeof Flag>[0]) => Flag(spec);
export const PassedOn = (spec?: Parameters<typeof Option>[0]) => Option(spec);
export const generic = <T>(type: ValueType<T>) => option({ type });
export const grouped: GroupDecorator = Group(undefined);
export const legacy: PropertyDecorator = Flag() as PropertyDecorator;

@Titled()
export class Wrapped {
  @Hidden() a = false;
  @Same({ count: true }) b = 0;
  @Renamed() c = '';
  @Port() d = 1;
  @Own() e = 1;
  @Typed(integer()) f = 1;
  @Any(integer()) g = 1;
  @Passed() h: boolean | number = false;
  @PassedOn() i: unknown;
  @Flag(undefined) j = false;
  @Option<number>({ validate: (value) => typeOf(value).is<number>(true) }) k = 1;
  @Option<ValueType<number>, true>({ type: integer(), multiple: true }) l: number[] = [];
  @Option() readonly m: number = 1;
  @Flag() static readonly n: boolean = false;
  @Option({ type: (text) => text.length, validate: (value) => typeOf(value).is<number>(true) }) o = 1;
  @Option({ type: integer(), validate: (_value: number | string) => {} }) p = 1;
  @Option({ multiple: true, validate: (_value: string[]) => {} }) q = ['a'];
}

export const circular = define({
  a: option({ type: integer(), default: 1, action: (): unknown => circular.b }),
  b: option({
    default: 'x',
    action: () => {
      console.log(circular.a);
    },
  }),
});
export const withDefault = <T extends string>(value: T) => option({ type: String, default: value });
export const { a, b } = { a: option, b: Option };
export const rebound = Flag.bind(undefined);
const anyField = <T extends Type>(type: T) => option({ type });
typeOf(define({ n: anyField(integer()) }).n).is<number | undefined>(true);
export const Named: typeof Command = (spec) => Command({ ...spec, help: spec.help ?? spec.name });
export const { Command: PrivateCommand } = createRegistry();
