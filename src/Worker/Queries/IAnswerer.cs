namespace LiveScales.Worker.Queries;

/// <summary>An answerer answers questions, in this process or another.</summary>
internal interface IAnswerer
{
    /// <summary>Takes on a question, and sees that it is finished whatever happens. Any thread may call it.</summary>
    void Start(OpenQuestion open);
}
