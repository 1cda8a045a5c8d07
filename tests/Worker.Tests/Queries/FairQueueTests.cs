using LiveScales.Osc;
using LiveScales.Worker.Connection;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Tests;

/// <summary>Here no question ends until the test finishes it.</summary>
public sealed class FairQueueTests : IAnswerer
{
    private readonly FairQueue queue;
    private readonly List<OpenQuestion> started = [];
    private readonly List<Exception?> endings = [];

    public FairQueueTests() => queue = new FairQueue(this);

    private IEnumerable<int> StartedClients => started.Select(open => open.Client.Port);

    [Fact]
    public void A_backlog_takes_two_places_and_another_client_passes_it_even_with_the_same_function()
    {
        for (var count = 0; count < 31; count++)
            Ask(client: 1, "slow");
        Ask(client: 2, "slow");

        Assert.Equal([1, 1, 2], StartedClients);
    }

    [Fact]
    public void A_clients_questions_start_in_order()
    {
        string[] functions = ["a", "a", "a", "b", "c", "a"];
        foreach (var function in functions)
            Ask(client: 1, function);

        for (var index = 0; index < functions.Length; index++)
            started[index].Finish(null);

        Assert.Equal(functions, started.Select(open => open.Question.Name));
    }

    [Fact]
    public void A_place_that_comes_free_goes_to_the_client_with_the_fewest()
    {
        foreach (var client in (int[])[1, 1, 2, 1, 2, 3])
            Ask(client, "slow");

        started[0].Finish(null);

        Assert.Equal([1, 1, 2, 3], StartedClients);
    }

    [Fact]
    public void One_function_from_many_sockets_leaves_room_for_another()
    {
        for (var client = 1; client <= 31; client++)
            Ask(client, "slow");
        Ask(client: 99, "quick");

        Assert.Equal([1, 2, 3, 99], StartedClients);
    }

    [Fact]
    public void Backlogs_together_leave_places_for_clients_that_have_none()
    {
        for (var client = 1; client <= 10; client++)
        {
            Ask(client, $"first of {client}");
            Ask(client, $"second of {client}");
        }

        Assert.Equal([1, 1, 2, 2, 3, 3, 4, 4, 5, 6, 7, 8, 9, 10], StartedClients);
    }

    [Fact]
    public void A_question_that_is_cancelled_while_it_waits_ends_at_once_and_never_starts()
    {
        using var cancellation = new CancellationTokenSource();
        for (var count = 0; count < 3; count++)
            Ask(client: 1, "slow", cancellation.Token);

        cancellation.Cancel();
        Assert.IsType<OperationCanceledException>(Assert.Single(endings));
        started[0].Finish(null);

        Assert.Equal(2, started.Count);
    }

    void IAnswerer.Start(OpenQuestion open) => started.Add(open);

    private void Ask(int client, string function, CancellationToken? cancellation = null)
    {
        var question = new Question(QuestionForm.Osc, function, Body: [], new StateCopy().Live, IsTrusted: true);
        var peer = new OscPeer(Route: 2, Port: client);
        queue.Start(new OpenQuestion(question, peer, _ => { }, endings.Add, cancellation ?? CancellationToken.None));
    }
}
