using LiveScales.Engine.Settings;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory;
using LiveScales.Theory.Tunings;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses that say how keyboards play.</summary>
internal static class KeyboardAddresses
{
    private const int LongestSetList = 128;

    private static readonly string[] BendUnits = ["semitones", "degrees"];

    public static readonly ControlAddress Midi = new("/midi", "Raw MIDI, exactly as from a port.", "144 60 100",
        RawMidi.Bytes)
    {
        IsForPart = true,
        EndsNotes = RawMidi.CanEndNotes,
    };

    public static readonly ControlAddress Layout = new("/keyboard/layout",
        "Chooses how the tuning lies on the keys.", "white",
        Argument.Choice<KeyLayout>("LAYOUT", "A key a step; a key a degree; the scale on the white keys; "
            + "the pitch nearest 12-EDO; the loaded file's map."))
    {
        ChangePart = TuningChange.Of(TuningAspects.Layout, SetLayout),
        ConcernsTuning = true,
    };

    public static readonly ControlAddress Channels = new("/keyboard/channels",
        "Shifts each MIDI channel above the one before, to reach all of a large tuning.", "1",
        Argument.Whole("PERIODS", -8, 8, "0 is off."))
    {
        ChangePart = (request, part) => part.Edit(PartSettingGroups.ChannelShift).ChannelShift = (int)request[0],
        SavedPartArguments = part => [[part.Settings.ChannelShift]],
    };

    public static readonly ControlAddress Bend = new("/keyboard/bend",
        "Sets the range of the pitch wheel.", "1 degrees",
        Argument.Number("RANGE", 0, 127, "How far a full bend goes."),
        Argument.Choice("UNIT", BendUnits, "Of 100 cents, or of the scale.").Optional(0))
    {
        ChangePart = (request, part) =>
            part.Edit(PartSettingGroups.Bend).Bend = new BendSettings(request[0], IsAlongScale: request[1] == 1),
        SavedPartArguments = part => [[part.Settings.Bend.Range, BendUnits[part.Settings.Bend.IsAlongScale ? 1 : 0]]],
    };

    public static readonly ControlAddress Mono = new("/keyboard/mono",
        "Plays one note at a time on each channel, legato.", "1",
        Argument.Switch("ON", "As controllers 126 and 127 do."))
    {
        ChangePart = (request, part) => part.Edit(PartSettingGroups.IsMono).IsMono = request[0] == 1,
        SavedPartArguments = part => [[part.Settings.IsMono ? 1 : 0]],
    };

    public static readonly ControlAddress Mpe = new("/keyboard/mpe",
        "Sets MPE's lower zone, for a controller that does not announce it.", "15",
        Argument.Whole("CHANNELS", 0, 15, "Its member channels; 0 is off."))
    {
        ChangePart = (request, part) => part.Edit(PartSettingGroups.MpeChannels).MpeChannels = (int)request[0],
        SavedPartArguments = part => [[part.Settings.MpeChannels]],
    };

    public static readonly ControlAddress Programs = new("/keyboard/programs",
        "Gives the set list of tunings that program changes step through.", "12 19 werckmeister",
        Argument.Unparsed("TUNING", "A number of equal divisions, a catalogue name or a file. None clears it.")
            .Optional().NamingFileIf(TuningAddresses.IsFileEntry))
    {
        ChangePart = SetPrograms,
        MayRunInWorker = true,
        SavedPartArguments = part => [[.. part.TuningList.Select(NumberOrText)]],
    };

    private static void SetLayout(Request request, TuningState tuning)
    {
        var layout = (KeyLayout)request[0];
        if (layout == KeyLayout.Map && !tuning.Current.HasFixedKeys)
        {
            request.Fail("the tuning has no map of its own; load a .kbm with /tuning/load");
            return;
        }
        tuning.SetLayout(layout);
    }

    private static void SetPrograms(Request request, PartState part)
    {
        var entries = new List<string>();
        var values = request.Message.Arguments;
        while (!request.HasFailed && values.Next() is { Exists: true } value)
        {
            var entry = request.Decode(value).ToString();
            var address = TuningAddresses.ForEntry(entry);
            if (entries.Count == LongestSetList)
                request.Fail($"a set list holds at most {LongestSetList} tunings");
            else if (address == TuningAddresses.Edo)
                request.ReadNumber(value, "a number of divisions", 1, Tuning.MaxSteps, whole: true, out _);
            else if (address == TuningAddresses.Name)
                request.Choose("tuning", entry, TuningCatalogue.Names);
            entries.Add(entry);
        }
        if (!request.HasFailed)
            part.ReplaceTuningList(entries);
    }

    private static object NumberOrText(string entry) => NumberText.TryParse(entry, out var number) ? number : entry;
}
