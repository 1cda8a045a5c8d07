using LiveScales.Midi;

namespace LiveScales.Live.Tests;

/// <summary>Decodes MIDI as a synthesizer does, with none of the product's code.</summary>
internal sealed class ExternalSynth : ITimedMidiOut
{
    private readonly double[] keyPitches = [.. Enumerable.Range(0, 128).Select(key => (double)key)];
    private readonly double[] bends = new double[16];
    private readonly int[] ranges = [.. Enumerable.Repeat(2, 16)];
    private readonly int[] parameters = [.. Enumerable.Repeat(0x3FFF, 16)];

    public List<(long Frame, byte[] Bytes)> Log { get; } = [];

    public HashSet<(int Channel, int Key)> KeysDown { get; } = [];

    public (int Master, int Members) Zone { get; private set; }

    /// <summary>The pitch that each note had at the moment of its note-on.</summary>
    public List<double> Struck { get; } = [];

    public long BlockStart { get; set; }

    /// <summary>The bytes that the block still has room for.</summary>
    public int Room { get; set; } = int.MaxValue;

    /// <summary>Within half a step of a bend over 48 semitones, unless it is given.</summary>
    public void IsPlaying(double[] notes, double cents = 0.3) =>
        Assert.Equal(notes.Order(), KeysDown.Select(PitchOf).Order(), (a, b) => Math.Abs(a - b) <= cents / 100);

    public bool TrySend(int frameOffset, ReadOnlySpan<byte> message)
    {
        if (message.Length > Room)
            return false;
        Room -= message.Length;
        Take(BlockStart + frameOffset, message.ToArray());
        return true;
    }

    public void Take(long frame, byte[] bytes)
    {
        Assert.True(Log.Count == 0 || frame >= Log[^1].Frame, "Time went back.");
        Log.Add((frame, bytes));
        var channel = bytes[0] & 15;
        switch (bytes[0] >> 4, bytes)
        {
            case (9, [_, var key, > 0]):
                Assert.True(KeysDown.Add((channel, key)), "A key that was down was struck.");
                Struck.Add(PitchOf((channel, key)));
                break;
            case (8 or 9, [_, var key, _]):
                KeysDown.Remove((channel, key));
                break;
            case (11, [_, 101, var high]):
                parameters[channel] = high << 7 | (parameters[channel] & 127);
                break;
            case (11, [_, 100, var low]):
                parameters[channel] = (parameters[channel] & ~127) | low;
                break;
            case (11, [_, 6, var range]) when parameters[channel] == 0:
                ranges[channel] = range;
                break;
            case (11, [_, 6, var members]) when parameters[channel] == 6:
                Zone = (channel, members);
                Array.Fill(ranges, 48, channel == 0 ? 1 : 15 - members, members);
                break;
            case (14, [_, var low, var high]):
                bends[channel] = (high << 7 | low) / 8192.0 - 1;
                break;
            case (15, [0xF0, 0x7F, 0x7F, 8, 2, 0, var count, .. var changes, 0xF7]) when changes.Length == 4 * count:
                foreach (var change in changes.Chunk(4))
                    keyPitches[change[0]] = change[1] + (change[2] << 7 | change[3]) / 16384.0;
                break;
        }
    }

    private double PitchOf((int Channel, int Key) note) => keyPitches[note.Key]
        + bends[note.Channel] * ranges[note.Channel] + (Zone.Members > 0 ? 2 * bends[Zone.Master] : 0);
}
