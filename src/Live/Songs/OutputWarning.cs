using LiveScales.Live.Replying;
using LiveScales.Osc;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Songs;

/// <summary>Warns of a part that was saved in a room with more outputs than this one has.</summary>
internal static class OutputWarning
{
    /// <param name="loaded">A state or a song that has been read.</param>
    /// <param name="channels">How many channels the output has.</param>
    /// <param name="replies">Sends the warning.</param>
    /// <param name="sender">Who has asked for the load.</param>
    /// <param name="address">The address that the warning names.</param>
    /// <param name="source">The name of the song, or some words for the state.</param>
    public static void Give(
        InstrumentState loaded, int channels, ReplySender replies, in OscPeer sender, string address, string source)
    {
        foreach (var part in loaded.Parts)
        {
            var output = part.Settings.Mix.FirstChannel + 1;
            if (output >= channels)
            {
                replies.Warn(sender, address,
                    $"in {source}, part {part.Name} has out {output}, and there are {channels} channels, "
                    + $"so it plays on channels 1 and 2; give --channels");
            }
        }
    }
}
