using LiveScales.Osc;
using LiveScales.Protocol.Cues;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Protocol.Tests;

/// <summary>An OSC message written as in a cue file, without its time.</summary>
internal static class OscLine
{
    public static byte[] Encode(string line) => CueFile.Encode(Word.Split(line), new OscWriter());
}
