using LiveScales.Live.Dispatching;
using LiveScales.Live.Playback;
using LiveScales.Live.Replying;
using LiveScales.Live.Time;
using LiveScales.Live.Undo;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Handlers;

/// <summary>Carries out <c>/undo</c>, <c>/redo</c> and the addresses that go with them.</summary>
internal sealed class UndoHandlers(
    InstrumentState state, UndoHistory history, GestureTracker gestures, EngineLink engine, ReplySender replies,
    IClock clock)
{
    private readonly StepDescriber doneSteps = new(state, history, history.Done);
    private readonly StepDescriber undoneSteps = new(state, history, history.Undone);
    private readonly HostQueryReply descriptionReply = new(replies, "server/undo");

    public void AddTo(HandlerTable handlers)
    {
        handlers.Add(UndoAddresses.Undo, Undo);
        handlers.Add(UndoAddresses.Redo, Redo);
        handlers.Add(UndoAddresses.Gesture, MarkGesture);
        handlers.Add(UndoAddresses.Describe, Describe);
    }

    private void Undo(Request request)
    {
        var description = DescribeLatest(doneSteps, request);
        if (description.IsEmpty)
            request.Fail("there is nothing to undo");
        else
            Restore(history.Done, request, "/reply/undo", description);
    }

    private void Redo(Request request)
    {
        var description = DescribeLatest(undoneSteps, request);
        if (description.IsEmpty)
            request.Fail("there is nothing to redo");
        else
            Restore(history.Undone, request, "/reply/redo", description);
    }

    private void Restore(UndoStack stack, Request request, string replyAddress, ReadOnlySpan<char> description)
    {
        history.RestoreLatestStep(stack, request.Origin.Part);
        engine.SendStateChanges(request.Frame);
        replies.Send(replies.Begin(replyAddress).Text(description), request.Origin.Sender);
    }

    private void MarkGesture(Request request)
    {
        var sender = GestureTracker.SenderOf(request.Origin);
        if (request[0] == 1)
            gestures.Mark(sender, clock.Now);
        else
            gestures.Unmark(sender);
    }

    private void Describe(Request request) =>
        descriptionReply.Send(request, DescribeLatest(doneSteps, request), DescribeLatest(undoneSteps, request));

    private ReadOnlySpan<char> DescribeLatest(StepDescriber steps, Request request)
    {
        history.ForgetWhatHasGone();
        return steps.DescribeLatest(request.Origin.Part, GestureTracker.SenderOf(request.Origin));
    }
}
