using LiveScales.Engine.Parts;
using LiveScales.Engine.Voices;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Text;

namespace LiveScales.Live.Undo;

/// <summary>
/// Says what a step is, in words that can follow "undo" or "redo": <c>the change of tuning from just to 19-EDO in bass,
/// made over OSC</c>. So nobody takes back another's change without being told.
/// </summary>
internal sealed class StepDescriber(InstrumentState state, UndoHistory history, UndoStack stack)
{
    private const int MostSettingsNamed = 3;
    private const int LongestName = 40;

    private readonly TextBuffer text = new(320);

    /// <summary>Describes the latest step that a part reaches, or gives nothing if there is none.</summary>
    /// <returns>Text that lasts until this is next called.</returns>
    public ReadOnlySpan<char> DescribeLatest(int? part, OscPeer asker)
    {
        text.Clear();
        var step = stack.LatestStep(part);
        var first = default(UndoEntry);
        var parts = PartSet.None;
        var settings = 0;
        var hasChangedSince = false;
        foreach (ref var entry in stack.Entries)
        {
            if (entry.Step != step || !entry.Setting.IsReachedFrom(part))
                continue;
            if (settings == 0)
                first = entry;
            if (entry.Setting.Part is { } slot)
                parts = parts.With(slot);
            hasChangedSince |= history.Values.HashOf(entry.Setting) != entry.LeftHash;
            if (settings > 0 && (parts.Count > 1 || GoesWith(entry.Setting, first.Setting)))
                continue;
            AppendToList(entry, settings);
            settings++;
        }
        if (settings == 0)
            return default;

        AppendParts(parts);
        if (first.IsFromFile || first.Sender != asker)
            text.Append(MakerOf(first));
        if (hasChangedSince)
            text.Append(stack == history.Done ? ", and later changes to it" : ", in place of later changes");
        return text.Text;
    }

    /// <summary>A part that gets a tuning of its own gets a scale and a layout too, which need no mention.</summary>
    private static bool GoesWith(in UndoableSetting setting, in UndoableSetting first) =>
        first.Kind == UndoableKind.Tuning && setting.Kind is UndoableKind.Scale or UndoableKind.Layout;

    private static string MakerOf(in UndoEntry entry) => entry.Sender switch
    {
        _ when entry.IsFromFile => ", made by a file",
        { Port: Routes.ScriptPort } => ", made by the patch",
        { Route: Routes.Worker } => ", made on another page or an earlier visit",
        { Route: Routes.Local } => ", made from MIDI",
        _ => ", made by an OSC client",
    };

    private void AppendToList(in UndoEntry entry, int place)
    {
        if (place == MostSettingsNamed)
            text.Append(" and more");
        if (place >= MostSettingsNamed)
            return;
        text.Append(place == 0 ? "the change of " : ", ");
        var index = entry.Setting.Index;
        switch (entry.Setting.Kind)
        {
            case UndoableKind.Tuning:
                AppendTuning(entry);
                break;
            case UndoableKind.NoteDefault:
                text.Append(NoteParameters.All[index].IsPitch ? "pitch" : NoteParameters.All[index].Name);
                break;
            case UndoableKind.Vowel:
                AppendName("the vowel ", state.Vowels.Names[index]);
                break;
            case UndoableKind.Envelope:
                AppendName("the envelope ", state.Envelopes.Names[index]);
                break;
            default:
                text.Append(entry.Setting.Kind switch
                {
                    UndoableKind.Scale => "scale",
                    UndoableKind.Layout => "keyboard layout",
                    UndoableKind.Glide => "glide",
                    UndoableKind.Adaptive => "adaptive tuning",
                    UndoableKind.Reverb => "the reverb",
                    _ => "the delay",
                });
                break;
        }
    }

    private void AppendTuning(in UndoEntry entry)
    {
        var present = state.Parts[entry.Setting.Part!.Value]!.Tuning;
        var saved = history.Values.UnpackOwnAspect(entry.Setting, stack.ValueOf(entry)) ?? state.Main.Tuning;
        var earlier = stack == history.Done ? saved : present;
        var later = stack == history.Done ? present : saved;
        if (!earlier.Current.Name.SequenceEqual(later.Current.Name))
        {
            AppendName("tuning from ", earlier.Current.Name);
            AppendName(" to ", later.Current.Name);
        }
        else if (later.MorphPosition is not null && later.MorphPosition != earlier.MorphPosition)
        {
            text.Append("morph");
        }
        else
        {
            text.Append(earlier.RootKey == later.RootKey && earlier.RootHz == later.RootHz ? "tuning" : "root");
        }
    }

    private void AppendParts(PartSet parts)
    {
        if (parts.Count > 1)
        {
            text.Append(" in ");
            text.Append(parts.Count);
            text.Append(" parts");
        }
        else if (state.Parts.Count > 1)
        {
            foreach (var slot in parts)
                AppendName(" in ", state.Parts.NameOf(slot));
        }
    }

    private void AppendName(string before, ReadOnlySpan<char> name)
    {
        text.Append(before);
        text.Append(name[..Math.Min(name.Length, LongestName)]);
        if (name.Length > LongestName)
            text.Append("...");
    }
}
