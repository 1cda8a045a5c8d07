// The part of Max's js object that the scripts here use, for the type checker.
declare let outlets: number;
declare const messagename: string;
declare function outlet(index: number, message: string | (string | number)[]): void;
declare function arrayfromargs(values: IArguments): (string | number)[];
declare let inlets: number;
declare const inlet: number;
declare const jsarguments: (string | number)[];
