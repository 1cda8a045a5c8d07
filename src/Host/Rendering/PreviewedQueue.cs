using LiveScales.Live.Routing;

namespace LiveScales.Host.Rendering;

/// <summary>
/// This gives out the events of a score in order, each of them twice: first for its preview, and then to be played.
/// </summary>
/// <param name="events">The events, in order of time.</param>
/// <param name="secondsOf">Gives the time of an event.</param>
internal sealed class PreviewedQueue<T>(IReadOnlyList<T> events, Func<T, double> secondsOf)
{
    private int played;
    private int previewed;

    public double NextSeconds => Math.Min(PlaySeconds, PreviewSeconds);

    private double PlaySeconds => played < events.Count ? secondsOf(events[played]) : double.PositiveInfinity;

    private double PreviewSeconds => previewed < events.Count
        ? Math.Max(secondsOf(events[previewed]) - NotePreviewer.LeadSeconds, 0)
        : double.PositiveInfinity;

    public T Take(out bool isPreview)
    {
        isPreview = PreviewSeconds < PlaySeconds;
        var next = events[isPreview ? previewed : played];
        if (!isPreview)
            played++;
        previewed = isPreview ? previewed + 1 : Math.Max(previewed, played);
        return next;
    }
}
