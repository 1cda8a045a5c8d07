// Puts /part/NAME before the address of each message, inside livescales-prefix.maxpat. Max 8's js knows only ES5.
/* eslint no-var: off */

inlets = 2;

var NAME_INLET = 1;

var partName = String(jsarguments[1]);

/** Max calls this with each message. One at the right inlet is the name of another part. */
// eslint-disable-next-line no-unused-vars
function anything() {
  if (inlet === NAME_INLET) {
    partName = messagename;
    return;
  }
  /** @type {(string | number)[]} */
  var address = ["/part/" + partName + messagename];
  outlet(0, address.concat(arrayfromargs(arguments)));
}
