using System.Reflection;
using System.Reflection.Emit;
using LiveScales.Theory.Text;

namespace LiveScales.Worker.Tests;

/// <summary>Searches compiled code for uses of files.</summary>
internal static class FileUse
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

    /// <summary>Says whether a method, or any of ours that it calls, uses the file system.</summary>
    /// <param name="start">The method.</param>
    /// <param name="implementations">The classes to look into when one of their interfaces is called.</param>
    public static bool IsReachedFrom(MethodBase start, params Type[] implementations)
    {
        var seen = new HashSet<MethodBase>();
        var waiting = new Stack<MethodBase>([start]);
        while (waiting.TryPop(out var method))
        {
            if (FileSystem.Contains(method.DeclaringType))
                return true;
            var isOurs = method.DeclaringType?.Namespace?.StartsWith("LiveScales", StringComparison.Ordinal) == true;
            if (!isOurs || !seen.Add(method))
                continue;
            foreach (var called in CalledBy(method).Concat(ImplementationsOf(method, implementations)))
                waiting.Push(called);
        }
        return false;
    }

    private static IEnumerable<MethodBase> ImplementationsOf(MethodBase method, Type[] classes) =>
        from type in classes
        where type.GetInterfaces().Contains(method.DeclaringType)
        let map = type.GetInterfaceMap(method.DeclaringType!)
        select map.TargetMethods[Array.IndexOf(map.InterfaceMethods, method)];

    /// <summary>Lists what a method calls, with its lambdas and the body that the compiler has moved.</summary>
    private static IEnumerable<MethodBase> CalledBy(MethodBase method)
    {
        var machine = method.GetCustomAttribute<System.Runtime.CompilerServices.StateMachineAttribute>();
        foreach (var moved in machine?.StateMachineType.GetMethods(Declared) ?? [])
            yield return moved;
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
