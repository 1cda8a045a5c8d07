// Posts the controls that the Quark declares, and whether its help can be read.
var pages = (LiveScalesNames.filenameSymbol.asString.dirname +/+ "../HelpSource/Classes/*.schelp").pathMatch;
"= controls %".format(LiveScales.controls.join(" ")).postln;
"= help %".format(pages.notEmpty and: { pages.every { |page| SCDoc.parseFileFull(page).notNil } }).postln;
0.exit;
