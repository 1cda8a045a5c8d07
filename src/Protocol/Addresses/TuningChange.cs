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

    /// <summary>Tells whether the tuning has a step, and fails the request if it has not.</summary>
    public static bool HasStep(Request request, TuningState tuning, double step)
    {
        var size = tuning.Current.Size;
        if (step >= size)
            return request.Fail($"step {step} is not in the tuning, whose steps are 0 to {size - 1}");
        return true;
    }
}
