using System.Text;
using LiveScales.Theory.Tunings;

namespace LiveScales.Theory.Tests.Tunings;

public class DamagedFileTests : TuningTest
{
    private const string Noise = "0123456789-+.,/\\:;=![]#%~*^<>()e xcA\n\n\"";

    [Theory]
    [InlineData("a.scl", "!|Triad|3|5/4|701.955|2/1")]
    [InlineData("a.ascl", "x|2|3/2|2|! @ABL REFERENCE_PITCH 3 1 440|! @ABL NOTE_RANGE_BY_INDEX -1 0 9 1")]
    [InlineData("a.kbm", "2|0|127|60|60|440|3|0|x")]
    [InlineData("a.tun", "[Exact Tuning]|BaseFreq=8|note 0=0|note 1=100.5|[Mapping]|LoopSize=2|Keyboard 1=0")]
    [InlineData("a.tun", "[Functional Tuning]|InitEqual=(0,8)|note 1=\"#>-1 *2 /3 %900 +1 ~99\"|note 9=\"!440\"")]
    [InlineData("a.txt", "Title|1/1, 5/4 386.3c|7\\12 3:2|1200")]
    [InlineData("a.txt", "4:5:6:8")]
    [InlineData("a.txt", "220Hz C#4|A3 * 3/2 fifth|[-1 1> + 1\\2<5/4>|sqrt(3) - 5c|4::8")]
    [InlineData("a.scl", "x|3|2^1/12 * 81/80|6\\13<3> ! step|(1+sqrt(5))/2")]
    [InlineData("a.tun", "[Tuning]|note 1=99|[Exact Tuning]|note 1=99.5|[Functional Tuning]|note 1=\"#=0 %99\"")]
    [InlineData("a.coll", "60, 261.6;|61, 0;|62, 300;")]
    public void Any_damage_gives_a_playable_tuning_or_an_error_with_the_name(string name, string lines)
    {
        var random = new Random(1);
        for (var round = 0; round < 500; round++)
        {
            var text = new StringBuilder(lines);
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var at = random.Next(text.Length);
                text.Remove(at, random.Next(2)).Insert(at, $"{Noise[random.Next(Noise.Length)]}", random.Next(4));
            }
            try
            {
                var path = Save(name, text.ToString());
                var loaded = name == "a.kbm" ? TuningFile.Map(Tuning.Equal(5), path) : TuningFile.Load(path);
                Assert.True(loaded.Tuning.PeriodCents > 0, text.ToString());
                Assert.All(
                    loaded.Keys().Append(loaded.RootHz), hz => Assert.True(hz is null or (> 0 and <= double.MaxValue)));
            }
            catch (InputException error)
            {
                Assert.StartsWith(name, error.Message);
            }
        }
    }
}
