using System.Reflection;
using System.Reflection.Emit;
using LiveScales.Host.Rendering;
using LiveScales.Host.Serving;
using LiveScales.Live.Handlers;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Requests;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Text;
using LiveScales.Worker.Queries;

namespace LiveScales.Host.Tests.Access;

/// <summary>Trust goes by declarations, so these search the compiled code for an undeclared use of files.</summary>
public class FileDeclarationTests
{
    private const BindingFlags Declared = BindingFlags.DeclaredOnly
        | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private static readonly Type[] FileSystem =
    [
        typeof(File), typeof(Directory), typeof(FileStream), typeof(FileInfo), typeof(DirectoryInfo),
        typeof(StreamReader), typeof(StreamWriter), typeof(UserFile),
    ];

    private static readonly Dictionary<short, OpCode> Codes = typeof(OpCodes).GetFields()
        .Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value);

    [Fact]
    public void The_functions_that_reach_the_file_system_are_those_with_a_path() => Assert.Equal(
        Functions.All.Functions.Where(each => each.Parameters.Any(p => p.About.IsPath)).Select(each => each.Name),
        Functions.All.Functions.Where(each => UsesFiles(each.Method, [])).Select(each => each.Name));

    [Fact]
    public void A_path_is_one_text_with_no_default_that_would_pass_unchecked() => Assert.All(
        Functions.All.Functions.SelectMany(function => function.Parameters).Where(each => each.About.IsPath),
        parameter => Assert.True(parameter is { Type.IsText: true, Default: null }, parameter.Name));

    [Fact]
    public void An_address_that_reaches_the_file_system_needs_trust()
    {
        var instrument = new SimulatedHost().Instrument;
        var worker = new InlineWorker(instrument, new CallContext(), new RecordedLog()).Runtime;
        Delegate?[] WorkFor(ControlAddress address) =>
        [
            address.ChangeState,
            instrument.Dispatcher.Handlers.Find(address),
            worker.Handlers.GetValueOrDefault(address),
        ];

        var users = AddressBook.All
            .Where(address => WorkFor(address).Any(work => work is not null && UsesFiles(work.Method, [])))
            .ToList();

        Assert.Contains(users, address => address.Address == "/state/save");
        Assert.Contains(users, address => address.Address == "/record/start");
        Assert.All(users, address => Assert.True(address.NeedsTrust, address.Address));
    }

    private static bool UsesFiles(MethodBase method, HashSet<MethodBase> seen) =>
        FileSystem.Contains(method.DeclaringType)
        || (method.DeclaringType?.Namespace?.StartsWith("LiveScales", StringComparison.Ordinal) == true
            && seen.Add(method) && CalledBy(method).Any(called => UsesFiles(called, seen)));

    /// <summary>With its lambdas, and the body of an iterator, which the compiler moves to another class.</summary>
    private static IEnumerable<MethodBase> CalledBy(MethodBase method)
    {
        var machine = method.GetCustomAttribute<System.Runtime.CompilerServices.StateMachineAttribute>();
        foreach (var moved in machine?.StateMachineType.GetMethods(Declared) ?? [])
            yield return moved;
        if (method.DeclaringType == typeof(IRecordingControl))
            yield return typeof(RecordingControl).GetMethod(method.Name, [typeof(Request)])!;
        var body = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (var at = 0; at < body.Length;)
        {
            var code = Codes[body[at] == 0xFE ? (short)(0xFE00 | body[at + 1]) : body[at]];
            at += code.Size;
            if (code.OperandType == OperandType.InlineMethod)
            {
                yield return method.Module.ResolveMethod(BitConverter.ToInt32(body, at),
                    method.DeclaringType!.GetGenericArguments(),
                    method.IsGenericMethod ? method.GetGenericArguments() : [])!;
            }
            at += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(body, at),
                _ => 4,
            };
        }
    }
}
