namespace LiveScales.Worker.Analysis;

/// <summary>These are the things that the worker and the analysis process say to each other.</summary>
internal enum AnalysisMessageKind
{
    /// <summary>To the analysis process: the payload is a <see cref="Queries.Question"/> to answer.</summary>
    Ask,

    /// <summary>To the analysis process: the answer is no longer wanted. It has no payload.</summary>
    Cancel,

    /// <summary>To the worker: the payload is a reply, and more follow.</summary>
    Reply,

    /// <summary>To the worker: the question is answered. The payload is its last reply, if it has one.</summary>
    Answered,

    /// <summary>To the worker: the question has failed. The payload is the cause, in UTF-8.</summary>
    Failed,
}
