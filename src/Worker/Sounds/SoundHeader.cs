namespace LiveScales.Worker.Sounds;

/// <summary>A header is what a sound file says about itself. None of it has been checked.</summary>
/// <param name="Format">How each sample is held.</param>
/// <param name="Channels">How many samples make a frame.</param>
/// <param name="Rate">The sample rate in Hz.</param>
/// <param name="SoundStart">Where in the file the samples begin.</param>
/// <param name="SoundBytes">How many bytes they take, or null if they run to the end of the file.</param>
internal sealed record SoundHeader(SampleFormat Format, int Channels, double Rate, long SoundStart, long? SoundBytes)
{
    /// <summary>A sampler plays the sound unchanged at this MIDI note, which may have a fraction.</summary>
    public double? RootNote { get; init; }

    /// <summary>A sampler repeats this part of the sound while the key is down.</summary>
    public StatedLoop? Loop { get; init; }

    /// <summary>
    /// Reads the start of an instrument chunk, which WAV and AIFF share: a key, and the cents by which to correct the
    /// sound. Programs that know of no root write key 0.
    /// </summary>
    public static double? RootNoteIn(HeaderFields instrument) =>
        instrument.Byte(0) is > 0 and <= 127 ? instrument.Byte(0) - (sbyte)instrument.Byte(1) / 100.0 : null;
}
