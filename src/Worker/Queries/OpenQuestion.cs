using LiveScales.Osc;

namespace LiveScales.Worker.Queries;

/// <summary>An open question is one that is yet to be answered, with the way back to whoever asked.</summary>
/// <param name="Question">What is asked.</param>
/// <param name="Client">Who asked.</param>
/// <param name="Reply">Takes each reply in turn.</param>
/// <param name="Finish">Is called once after the replies, with the failure if there was one.</param>
/// <param name="Cancellation">Tells that the answer is no longer wanted.</param>
internal sealed record OpenQuestion(
    Question Question, OscPeer Client, Action<byte[]> Reply, Action<Exception?> Finish, CancellationToken Cancellation);
