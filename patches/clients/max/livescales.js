// Puts the replies of LiveScales back together, inside livescales.maxpat. Max 8's js object knows only ES5.
/* eslint no-var: off */

outlets = 3;

var RESULTS = 0;
var ROWS = 1;
var ERRORS = 2;

/** @typedef {(string | number)[]} Atoms */

/** @type {Record<string, Atoms[]>} What has come so far of each long reply, by its address. */
var unfinished = {};

/** Max calls this with each message from udpreceive. */
// eslint-disable-next-line no-unused-vars
function anything() {
  receive(messagename, arrayfromargs(arguments));
}

/**
 * @param {string} address
 * @param {Atoms} atoms
 */
function receive(address, atoms) {
  if (address === "/error") {
    outlet(ERRORS, atoms);
  } else if (address === "/warning") {
    /** @type {Atoms} */
    var kind = ["warning"];
    outlet(ERRORS, kind.concat(atoms));
  } else if (/\/row\/part$/.test(address)) {
    joinParts(address, atoms.slice(0, 2), atoms.slice(2));
  } else if (/\/part$/.test(address)) {
    joinParts(address, [], atoms);
  } else if (/\/row$/.test(address)) {
    fillColl(gather(address, atoms));
  } else {
    /** @type {Atoms} */
    var name = [address.replace(/^\/(reply\/)?/, "")];
    outlet(RESULTS, name.concat(atoms));
  }
}

/**
 * @param {string} address
 * @param {Atoms} atoms A piece's number, how many there are, and its share.
 * @returns {Atoms[] | null} Every share once the last has come, unless one was lost.
 */
function gather(address, atoms) {
  var shares = Number(atoms[0]) > 1 ? unfinished[address] || [] : [];
  if (Number(atoms[0]) > 0) shares.push(atoms.slice(2));
  unfinished[address] = shares;
  if (atoms[0] !== atoms[1]) return null;
  delete unfinished[address];
  return shares.length === atoms[1] ? shares : null;
}

/**
 * @param {string} address
 * @param {Atoms} head What comes before the part's number.
 * @param {Atoms} atoms
 */
function joinParts(address, head, atoms) {
  var shares = gather(address, atoms);
  if (!shares) return;
  var isText = shares.every(function (share) {
    return share.length === 1 && typeof share[0] === "string";
  });
  receive(address.replace(/\/part$/, ""), head.concat.apply(head, isText ? [[shares.join("")]] : shares));
}

/** @param {Atoms[] | null} rows */
function fillColl(rows) {
  if (!rows) return;
  outlet(ROWS, "clear");
  rows.forEach(function (row, index) {
    /** @type {Atoms} */
    var number = [index + 1];
    outlet(ROWS, number.concat(row));
  });
}
