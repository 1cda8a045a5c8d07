using LiveScales.Live;
using LiveScales.Midi;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;

namespace LiveScales.Host.Rendering;

/// <summary>Plays a MIDI file, each of whose ports is a keyboard of its own.</summary>
internal sealed class MidiScore(string name, MidiSong song) : IScore
{
    private readonly PreviewedQueue<TimedMidi> left = new(song.Messages, midi => midi.Seconds);
    private readonly bool hasWords = song.Messages.Any(midi => midi.Lyric is not null);
    private readonly SungNotes sung = new(song);

    /// <summary>These name the file's words that cannot be pronounced.</summary>
    public List<string> Warnings => sung.Warnings;

    public double NextSeconds => left.NextSeconds;

    public void PlayNext(LiveInstrument instrument)
    {
        var midi = left.Take(out var isPreview);
        var own = sung.SettingsOf(midi, instrument.Engine.Lyrics);
        if (!isPreview)
            instrument.ReceiveMidi(midi.Port, midi.Bytes, new OscPeer(Routes.Local, Port: midi.Track), own);
        else if (hasWords)
            instrument.PreviewMidi(midi.Port, midi.Bytes, midi.Seconds, own);
    }

    public string Locate(OscPeer sender) => sender.Port > 0 ? $"{name}, track {sender.Port}" : name;
}
