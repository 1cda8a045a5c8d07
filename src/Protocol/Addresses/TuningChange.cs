using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;

namespace LiveScales.Protocol.Addresses;

/// <summary>Turns a change of a tuning or scale into a change of the part that plays in it.</summary>
internal static class TuningChange
{
    /// <summary>Wraps a change so that it takes effect, and is the part's own, unless the request has failed.</summary>
    public static Action<Request, PartState> Of(TuningAspects changed, Action<Request, TuningState> change) =>
        (request, part) =>
        {
            change(request, part.Tuner.Edit());
            if (!request.HasFailed)
                part.Tuner.Commit(changed);
        };
}
