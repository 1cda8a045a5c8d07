using LiveScales.Architecture.Tests.Model;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace LiveScales.Architecture.Tests;

/// <summary>State belongs to an object, so that two servers or two tests in one process cannot share it.</summary>
[Collection(Solution.Collection)]
public class MutableStaticTests
{
    private static readonly string[] ChangingMethods =
    [
        "set_Item", "Add", "AddRange", "TryAdd", "GetOrAdd", "AddOrUpdate", "TryUpdate", "Insert", "Remove",
        "RemoveAt", "RemoveAll", "TryRemove", "Clear", "Sort", "UnionWith", "Push", "Pop", "TryPop", "Enqueue",
        "Dequeue", "TryDequeue", "TryTake", "Append", "GetValue", "GetOrCreateValue",
    ];

    private static readonly string[] MutableNamespaces =
    [
        "System.Collections.Generic", "System.Collections.Concurrent", "System.Text", "System.Runtime.CompilerServices",
    ];

    [Fact]
    public void No_static_changes_after_its_type_is_initialised() =>
        Violations.AssertNone(Solution.Projects.SelectMany(MutableStaticsIn));

    [Fact]
    public void Each_kind_of_mutable_static_is_caught_and_a_table_that_is_only_read_is_not() => Assert.Equal(
        [
            "Statics: GlobalState.count is static and not readonly",
            "Statics: GlobalState.<Name>k__BackingField is static and not readonly",
            "Statics: GlobalState.Cache is changed by GlobalState.Lookup",
            "Statics: GlobalState.Slots is changed by GlobalState.Store",
            "Statics: GlobalState.get_Log is changed by GlobalState.Store",
        ],
        MutableStaticsIn(Solution.Offenders("Statics")));

    private static IEnumerable<string> MutableStaticsIn(Project project)
    {
        foreach (var field in project.Types.Where(type => type.IsHandWritten()).SelectMany(type => type.Fields))
        {
            if (field is { IsStatic: true, IsInitOnly: false, IsLiteral: false })
                yield return $"{project.Name}: {field.ShortName()} is static and not readonly";
        }

        foreach (var method in project.Methods.Where(method => method is not { IsConstructor: true, IsStatic: true }))
        {
            foreach (var load in method.Instructions().Where(each => LoadsStatic(each) && IsThenChanged(each)))
            {
                var name = ((MemberReference)load.Operand).ShortName();
                yield return $"{project.Name}: {name} is changed by {method.ShortName()}";
            }
        }
    }

    private static bool LoadsStatic(Instruction instruction) => instruction.OpCode == OpCodes.Ldsfld
        || (instruction.Operand is MethodDefinition { IsStatic: true, IsGetter: true } getter
            && getter.Has("CompilerGeneratedAttribute"));

    /// <summary>
    /// Follows a loaded value along the stack to the instruction that takes it. A value that is first put in a
    /// variable, or passed to another method, is lost from sight.
    /// </summary>
    private static bool IsThenChanged(Instruction load)
    {
        var valuesAbove = 0;
        var next = load.Next;
        while (next.OpCode.FlowControl is not (FlowControl.Return or FlowControl.Throw))
        {
            var popped = PoppedBy(next);
            if (popped > valuesAbove)
                return popped == valuesAbove + 1 && ChangesItsFirstOperand(next);
            valuesAbove += PushedBy(next) - popped;
            next = next.OpCode.FlowControl == FlowControl.Branch ? (Instruction)next.Operand : next.Next;
        }

        return false;
    }

    private static bool ChangesItsFirstOperand(Instruction instruction)
    {
        if (instruction.Operand is MethodReference { HasThis: true } method)
            return ChangingMethods.Contains(method.Name) && MutableNamespaces.Contains(method.DeclaringType.Namespace);

        var changesElementInPlace = instruction.OpCode == OpCodes.Ldelema && instruction.Next.OpCode == OpCodes.Dup;
        return changesElementInPlace
            || instruction.OpCode == OpCodes.Stfld
            || instruction.OpCode.Name.StartsWith("stelem", StringComparison.Ordinal);
    }

    private static int PoppedBy(Instruction instruction)
    {
        if (instruction is { OpCode.FlowControl: FlowControl.Call, Operand: IMethodSignature method })
            return method.Parameters.Count + (method.HasThis && instruction.OpCode != OpCodes.Newobj ? 1 : 0);
        return CountOf(instruction.OpCode.StackBehaviourPop);
    }

    private static int PushedBy(Instruction instruction)
    {
        if (instruction is { OpCode.StackBehaviourPush: StackBehaviour.Varpush, Operand: IMethodSignature method })
            return method.ReturnType.GetElementType().MetadataType == MetadataType.Void ? 0 : 1;
        return CountOf(instruction.OpCode.StackBehaviourPush);
    }

    /// <summary>A behaviour's name has one part for each value, as <c>Popref_popi_popi</c> has three.</summary>
    private static int CountOf(StackBehaviour behaviour) =>
        behaviour is StackBehaviour.Pop0 or StackBehaviour.Push0 ? 0 : behaviour.ToString().Split('_').Length;
}
