namespace LiveScales.Worker.Queries;

/// <summary>These are the forms in which a <see cref="Question"/> is asked and answered.</summary>
internal enum QuestionForm
{
    /// <summary>The question is an OSC query, and its replies are OSC messages.</summary>
    Osc,

    /// <summary>The question is a call from the page, and its one reply is JSON in UTF-8.</summary>
    Page,
}
