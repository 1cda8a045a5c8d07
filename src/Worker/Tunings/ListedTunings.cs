using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.State;
using LiveScales.Theory;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.Tunings;

/// <summary>
/// This tries the files of <c>/keyboard/programs</c> when they are listed, so that a fault shows at the sound check and
/// not at a program change in the concert.
/// </summary>
internal static class ListedTunings
{
    /// <summary>Carries out a <c>/keyboard/programs</c> that names files. The host gets it back if they load.</summary>
    public static void Check(Job job)
    {
        var part = job.State.PartOf(job.Origin.Part);
        for (var index = 0; index < job.Arguments.Count; index++)
        {
            if (job.Text(index) is { } entry && TuningAddresses.IsFileEntry(entry))
                Read(job.Context.ResolvePath(entry), part, job.Context.Warn);
        }

        job.Host.SendControl(job.Origin, OscData.Message(KeyboardAddresses.Programs.Address, job.Arguments));
    }

    /// <summary>Gives the fault of each listed file that does not load, and warns of doubts about the rest.</summary>
    public static List<string> FaultsIn(InstrumentState state, Action<string> warn)
    {
        var faults = new List<string>();
        foreach (var part in state.Parts)
        {
            foreach (var entry in part.TuningList.Where(entry => TuningAddresses.IsFileEntry(entry)))
            {
                try
                {
                    Read(entry, part, warn);
                }
                catch (InputException error)
                {
                    faults.Add($"a tuning of {KeyboardAddresses.Programs.Address} does not load: {error.Message}");
                }
            }
        }

        return faults;
    }

    private static void Read(string entry, PartState part, Action<string> warn)
    {
        var (file, map) = TuningFiles.FilesMeantBy(entry, second: null, part);
        TuningFiles.Read(file, map, warn, StateCopy.LiveStateOf(part.Tuning));
    }
}
