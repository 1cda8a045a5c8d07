namespace LiveScales.Host.Control.Addresses;

internal static class ServerAddresses
{
    public const string Stats = "/query/server/stats";

    public static readonly ControlAddress[] All =
    [
        new("/client/port", "Sends this sender's replies to another port of its machine, as Max needs.", "7401",
            Argument.Whole("PORT", 0, ushort.MaxValue, "0 goes back to the port that it sends from."))
        {
            Run = (request, session) => session.Replies.Redirect(request.Origin.Sender, (int)request[0]),
        },
        new(Stats,
            "Answers with the server's counts as JSON. The host answers it, so it works while the worker is down.", "",
            Argument.Choice("id", ["id"], "As in any query.").Optional(),
            Argument.Text("VALUE", "Echoed as the reply's first argument.").Optional())
        {
            Run = AnswerStats,
        },
        new("/query/cancel", "Stops this sender's running queries, each of which answers with an error.", "",
            Argument.Text("ID", "Only the query that was given this `id`.").Optional())
        {
            RunInWorker = job => job.Worker.Queries.Cancel(job.Origin.Sender, job.Text(0)),
        },
    ];

    private static void AnswerStats(Request request, Session session)
    {
        var reply = session.Replies.Writer.Begin("/reply/server/stats");
        var values = request.Message.Arguments;
        if (values.Next().Exists && values.Next() is { Exists: true } id)
        {
            if (id.IsNumber)
                reply.Portable(id.Number);
            else
                reply.Copy(id);
        }

        var synth = session.Synth;
        Phrase json = $"{{\"voices\":{synth.Voices}";
        json.Field("voice_limit", synth.VoiceLimit);
        json.Field("stolen_voices", synth.StolenVoices);
        json.Field("frames", synth.Frame);
        json.Field("rate", synth.SampleRate);
        json.Field("lanes", synth.Lanes);
        json.Field("late_bundles", session.LateBundles);
        json.Field("withheld_replies", session.Replies.Withheld);
        json.Field("scheduled", session.Schedule.Count);
        json.Field("peak_left", Math.Round(synth.PeakOf(0), 4));
        json.Field("peak_right", Math.Round(synth.PeakOf(1), 4));
        json.Field("limiter_gain", Math.Round(synth.LimiterGain, 4));
        session.Meters?.Describe(ref json);
        json.AppendLiteral("}");
        session.Replies.Send(reply.Text(json.Text).Finish(), request.Origin.Sender);
    }
}
