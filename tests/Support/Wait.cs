namespace LiveScales.Testing;

internal static class Wait
{
    /// <summary>Returns once another thread or process has made it true. The patience is for busy machines.</summary>
    public static void Until(
        Func<bool> condition,
        [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(condition))] string text = "")
    {
        var deadline = Environment.TickCount64 + 30_000;
        while (!condition())
        {
            Assert.True(Environment.TickCount64 < deadline, $"Never became true: {text}");
            Thread.Sleep(10);
        }
    }
}
