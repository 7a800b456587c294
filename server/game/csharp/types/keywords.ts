/** The keywords that name .NET's own types, such as `int` for `Int32`. */
const classNames = new Map(
  Object.entries({
    bool: 'Boolean',
    char: 'Char',
    string: 'String',
    object: 'Object',
    dynamic: 'Dynamic',
    void: 'Void',
    sbyte: 'SByte',
    byte: 'Byte',
    short: 'Int16',
    ushort: 'UInt16',
    int: 'Int32',
    uint: 'UInt32',
    long: 'Int64',
    ulong: 'UInt64',
    float: 'Single',
    double: 'Double',
    decimal: 'Decimal',
  }),
);
const keywords = new Map([...classNames].map(([keyword, name]) => [name, keyword]));

export function isKeyword(name: string): boolean {
  return classNames.has(name);
}

export function keywordFor(className: string): string {
  return keywords.get(className) ?? className;
}

export function classNameFor(keyword: string): string {
  return classNames.get(keyword) ?? keyword;
}
