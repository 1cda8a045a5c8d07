// Posts the controls that the Quark declares, and whether its generated help can be read.
var help = LiveScalesNames.filenameSymbol.asString.dirname +/+ "../HelpSource/Classes/LiveScalesNames.schelp";
"= controls %".format(LiveScales.controls.join(" ")).postln;
"= help %".format(SCDoc.parseFileFull(help).notNil).postln;
0.exit;
