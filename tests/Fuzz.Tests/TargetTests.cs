namespace LiveScales.Fuzz.Tests;

/// <summary>
/// These tests give the fuzzer's targets inputs from fixed seeds, so that their promises are checked on every run. They
/// are one class, and so run one at a time, because the targets share a scratch folder.
/// </summary>
public class TargetTests
{
    [Theory]
    [InlineData("messages", 40)]
    [InlineData("spellings", 1000)]
    [InlineData("patterns", 1000)]
    public void Random_choices_break_no_promise(string target, int count) => TryRandomChoices(target, 0, count);

    [Fact]
    [Trait("Length", "Long")]
    public void Many_more_sequences_of_messages_break_no_promise() => TryRandomChoices("messages", 40, 200);

    [Theory]
    [InlineData("codec", 30_000)]
    [InlineData("tcp", 2000)]
    [InlineData("osc", 200)]
    [InlineData("cues", 200)]
    public void Damaged_inputs_break_no_promise(string name, int count)
    {
        var target = Target.All[name];
        var good = target.Seeds().ToList();
        var random = new Random(1);
        for (var i = 0; i < count; i++)
            Try(target, Damage(good[i % good.Count], other: good[random.Next(good.Count)], random));
    }

    private static void TryRandomChoices(string target, int firstSeed, int count) =>
        Assert.All(Enumerable.Range(firstSeed, count), seed =>
        {
            var input = new byte[400];
            new Random(seed).NextBytes(input);
            Target.All[target].Try(input);
        });

    private static void Try(Target target, byte[] input)
    {
        var fault = Record.Exception(() => target.Try(input));
        if (fault is not null)
            Assert.Fail($"{Convert.ToHexString(input)}: {fault}");
    }

    /// <summary>Changes bytes, cuts pieces out, or puts in pieces of another input.</summary>
    private static byte[] Damage(byte[] input, byte[] other, Random random)
    {
        var bytes = input.ToList();
        for (var edits = random.Next(1, 4); edits > 0 && bytes.Count > 0; edits--)
        {
            var place = random.Next(bytes.Count);
            var length = random.GetItems([1, 4, 4, 8, 1000], 1)[0];
            switch (random.Next(4))
            {
                case 0:
                    bytes[place] = (byte)random.Next(256);
                    break;
                case 1:
                    bytes[place] = random.GetItems("\0\u007F,[]ifsSbhdtcrmTFNI\"'#-9e"u8, 1)[0];
                    break;
                case 2:
                    bytes.RemoveRange(place, Math.Min(length, bytes.Count - place));
                    break;
                default:
                    bytes.InsertRange(place, other.Skip(random.Next(other.Length)).Take(length));
                    break;
            }
        }

        return [.. bytes];
    }
}
