using System.CommandLine;
using LiveScales.Audio.Recording;
using LiveScales.Engine;
using LiveScales.Engine.Models.Singer;
using LiveScales.Host.Rendering;
using LiveScales.Midi;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Cues;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.State;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Text;
using LiveScales.Worker.Scripting;
using LiveScales.Worker.Tunings;

namespace LiveScales.Host.Cli;

/// <summary>Defines <c>livescales render</c>, which plays a piece into a sound file.</summary>
internal static class RenderCommand
{
    public static Command Create()
    {
        var input = new Argument<string>("INPUT")
        {
            Description = "A .js patch, a .cues file (lines of SECONDS ADDRESS ARG...) or a MIDI file of any name.",
        };
        var output = new Option<string>("--output", "-o")
        {
            Description = "The 32-bit float WAV file to write.",
            HelpName = "OUT.wav",
            Required = true,
        };
        var seconds = new Option<double?>("--seconds")
        {
            Description = "Its length; by default until the last note dies.",
            HelpName = "S",
        };
        var rate = CommonOptions.Rate("The sample rate.");
        var channels = CommonOptions.Channels();
        var stems = CommonOptions.Stems();
        var voices = CommonOptions.Voices();
        var scl = CommonOptions.Scl();
        var kbm = CommonOptions.Kbm();
        var seed = new Option<int?>("--seed") { Description = "Makes every random choice repeatable.", HelpName = "N" };
        var lanes = new Option<int?>("--lanes")
        {
            Description = "Voices to a SIMD register; by default the most that the processor has.",
        };
        lanes.AcceptOnlyFromAmong("4", "8", "16");
        var language = new Option<string?>("--language")
        {
            Description = "How lyrics are read, such as those of a MIDI file; by default as English.",
        };
        language.AcceptOnlyFromAmong([.. InstrumentState.LanguageCodes]);

        var command = new Command("render", "Render a piece to a sound file, with the same engine as the server.")
        {
            input, output, seconds, rate, voices, scl, kbm, seed, lanes, channels, stems, language,
        };
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(input);
            var length = parsed.GetValue(seconds);
            if (length is not (null or (>= 0 and <= Cue.LatestSeconds)))
                throw new InputException($"--seconds must be from 0 to {Cue.LatestSeconds}");
            if (UserFile.FullPathOf(path) == UserFile.FullPathOf(parsed.GetRequiredValue(output)))
                throw new InputException("the output would overwrite the input");

            var context = Terminal.NewCallContext() with
            {
                Random = parsed.GetValue(seed) is { } fixedSeed ? new Random(fixedSeed) : new Random(),
                ResolvePath = named => Path.Combine(Path.GetDirectoryName(path) ?? "", named),
            };
            var synth = new Synth(
                parsed.GetValue(rate), parsed.GetValue(voices), parsed.GetValue(lanes), parsed.GetValue(channels));
            var renderer = new OfflineRenderer(synth, context, Terminal.Log);
            renderer.Replied += packet => Terminal.Say(Reply.From(packet).ToString());
            if ((parsed.GetValue(scl) ?? parsed.GetValue(kbm)) is not null)
            {
                var tuning = TuningFiles.ReadAtStart(parsed.GetValue(scl), parsed.GetValue(kbm), Terminal.Log);
                renderer.Instrument.Loader.LoadStartingTuning(tuning);
            }
            if (parsed.GetValue(language) is { } code)
            {
                var setting = OscData.Message(NoteAddresses.SetDefaults.Address, SingerParameters.Language.Name, code);
                renderer.Instrument.Submit(OscMessage.From(setting), Origin.Local);
            }
            IScore score = IsMidiFile(path)
                ? ReadMidiFile(path, renderer, context)
                : new ScriptedScore(
                    renderer, CuesIn(path), path, context.Random, mustEnd: length is null, parsed.GetValue(seed));
            Write(renderer, score, length, parsed.GetRequiredValue(output), parsed.GetValue(stems));
        });
        return command;
    }

    /// <summary>A file that is only named as MIDI counts too, so that it is refused for the right reason.</summary>
    private static bool IsMidiFile(string path) => MidiSong.IsIn(path)
        || Path.GetExtension(path).ToUpperInvariant() is ".MID" or ".MIDI" or ".SMF" or ".KAR" or ".RMI";

    private static MidiScore ReadMidiFile(string path, OfflineRenderer renderer, CallContext context)
    {
        var song = MidiSong.Read(path);
        song.Warnings.ForEach(context.Warn);
        renderer.Instrument.KeepMidiDumpsOnPort();
        var score = new MidiScore(Path.GetFileName(path), song);
        score.Warnings.ForEach(context.Warn);
        return score;
    }

    /// <summary>Reads the cues of a file. A patch has none, since its patterns play it.</summary>
    private static CueList CuesIn(string path) =>
        new(Path.GetFileName(path), PatchFile.IsOne(path) ? [] : CueFile.Read(path));

    private static void Write(OfflineRenderer renderer, IScore score, double? seconds, string path, string? stemsPath)
    {
        var synth = renderer.Instrument.Synth;
        var parts = renderer.Instrument.State.Parts;
        using var files = new RenderFiles(synth.SampleRate);
        var stems = stemsPath is null
            ? null
            : files.OpenStems(stemsPath, slot => new StemPart(parts.NameOf(slot), NeedsFile: true));
        var mix = files.Open(path, synth.Channels);
        renderer.Render(score, seconds, mix.Write, stems is null ? null : stems.Write);
        stems?.Flush();
        files.Complete();
    }
}
