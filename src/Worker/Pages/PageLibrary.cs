using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory.Library;
using LiveScales.Theory.Tunings;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.Pages;

/// <summary>Gives the page the catalogue's tunings and scales with their entries, and searches them.</summary>
internal sealed class PageLibrary(StateMirror mirror)
{
    /// <summary>A tuning is one of the catalogue if every step is this near to that one's, in cents.</summary>
    private const double SameCents = 0.001;

    public static IEnumerable<object> ListTunings() => TuningEntries.All.Select(entry => new
    {
        entry.Name,
        entry.FullName,
        entry.Family,
        entry.Description,
        TuningCatalogue.Get(entry.Name).Cents,
    });

    public static IEnumerable<object> ListScales() =>
        from entry in ScaleEntries.All
        let scale = ScaleCatalogue.Get(entry.Name)
        select new
        {
            entry.Name,
            entry.FullName,
            entry.Family,
            entry.Description,
            Cents = scale.Degrees.Select(step => scale.OwnTuning.CentsAt(step)),
            Tuning = scale.OwnTuning.Name,
        };

    /// <summary>Names the catalogue's tuning that has these steps, however they were given, or gives null.</summary>
    public static string? CatalogueNameOf(TuningSteps steps)
    {
        var cents = steps.Cents.ToArray();
        var sameSize = TuningCatalogue.All.Where(tuning => tuning.Size == cents.Length);
        bool HasSameSteps(Tuning tuning) =>
            tuning.Cents.Zip(cents).All(pair => Math.Abs(pair.First - pair.Second) < SameCents);

        return sameSize.FirstOrDefault(HasSameSteps)?.Name;
    }

    /// <summary>Names the entries that match some words, and the scales that a part's tuning cannot play.</summary>
    public object Search(string words = "", string part = PartTable.MainName)
    {
        var tuning = PageParts.FindOrMain(mirror.Current, part).Tuning.Current;
        return new
        {
            Tunings = LibrarySearch.Tunings([words]).Select(entry => entry.Name),
            Scales = LibrarySearch.Scales([words]).Select(entry => entry.Name),
            Unplayable = ScaleCatalogue.All.Where(scale => !tuning.CanPlay(scale)).Select(scale => scale.Name),
        };
    }
}
