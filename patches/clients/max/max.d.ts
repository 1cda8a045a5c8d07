// The part of Max's js object that livescales.js uses, for the type checker.
declare let outlets: number;
declare const messagename: string;
declare function outlet(index: number, message: string | (string | number)[]): void;
declare function arrayfromargs(values: IArguments): (string | number)[];
