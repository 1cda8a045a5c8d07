using LiveScales.Engine.Commands;
using LiveScales.Engine.Lyrics;
using LiveScales.Engine.Models.Singer;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Live.Lyrics;
using LiveScales.Protocol.Lyrics;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Playback;

/// <summary>Gives an engine the sounds of lyrics: those that notes bring, and those of parts.</summary>
internal sealed class LyricSender(LyricCache cache, CommandQueue queue)
{
    private readonly NoteSettings postedNote = NoteParameters.NewSettings();

    /// <summary>There is a line for each that the engine has borrowed at once, and they are used again.</summary>
    private readonly List<LyricLine> lines = [];

    private int lastTableSlot;

    public static bool HasLyric(in Command command) => command.Note?[SingerParameters.Lyric] > LyricText.NoKey;

    /// <summary>
    /// Posts a command whose note has the key of a lyric. The sounds go first, to a slot that the note then names. A
    /// lyric that has not been pronounced is sung on the note's vowel.
    /// </summary>
    public bool TryPostWithLyric(in Command command)
    {
        postedNote.CopyFrom(command.Note!);
        postedNote[SingerParameters.Lyric] = LyricTable.None;
        if (cache.FindAnswer((long)command.Note![SingerParameters.Lyric]) is { Syllables.Count: > 0 } answer)
        {
            lastTableSlot = LyricTable.HostSlotAfter(lastTableSlot);
            postedNote[SingerParameters.Lyric] = lastTableSlot;
            queue.TryPost(Command.DefineLyric(lastTableSlot, answer.Syllables[0]).At(command.Frame));
        }
        return queue.TryPost(command.WithNote(postedNote));
    }

    /// <summary>Lends the engine a copy of a part's syllables. The queue must have room.</summary>
    public void PostLine(PartState part, long frame)
    {
        if (!part.Lyrics.IsPronounced && cache.FindAnswer(part.Lyrics.Key) is { } answer)
            part.EditLyrics().SetSyllables(answer.Syllables);

        var line = TakeFreeLine();
        line.CopySyllablesFrom(part.Lyrics.Syllables);
        line.IsDefault = !part.Lyrics.IsLine;
        line.IsLent = true;
        queue.TryPost(Command.StartLyrics(part.Slot, line).At(frame));
    }

    private LyricLine TakeFreeLine()
    {
        foreach (var line in lines)
        {
            if (!line.IsLent)
                return line;
        }
        lines.Add(new LyricLine());
        return lines[^1];
    }
}
