using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Emit;

namespace LiveScales.Audio.RealTime;

/// <summary>This reader finds what a method's instructions refer to (ECMA-335, partition III).</summary>
internal static class MethodBodyReader
{
    /// <summary>An opcode that begins with this byte has a second one.</summary>
    private const byte LongOpcodePrefix = 0xFE;

    private const int LongOpcodesStart = 256;

    /// <summary>The opcodes of one byte come first, by that byte, and then those of two, by their second.</summary>
    private static readonly OpCode[] Opcodes = ListOpcodes();

    /// <summary>Lists the methods that a method calls or takes the address of, and the static fields it uses.</summary>
    public static List<MemberInfo> MembersUsedBy(MethodBase method)
    {
        List<MemberInfo> members = [];
        var typeArguments = method.DeclaringType!.GetGenericArguments();
        var methodArguments = method.IsGenericMethod ? method.GetGenericArguments() : null;
        ReadOnlySpan<byte> code = method.GetMethodBody()?.GetILAsByteArray();
        while (!code.IsEmpty)
        {
            var opcode = Opcodes[code[0] == LongOpcodePrefix ? LongOpcodesStart + code[1] : code[0]];
            var operand = code[opcode.Size..];
            if (opcode.OperandType == OperandType.InlineMethod || UsesStaticField(opcode))
            {
                var token = BinaryPrimitives.ReadInt32LittleEndian(operand);
                members.Add(method.Module.ResolveMember(token, typeArguments, methodArguments)!);
            }

            code = operand[OperandBytes(opcode.OperandType, operand)..];
        }

        return members;
    }

    private static bool UsesStaticField(OpCode opcode) =>
        opcode == OpCodes.Ldsfld || opcode == OpCodes.Ldsflda || opcode == OpCodes.Stsfld;

    private static int OperandBytes(OperandType type, ReadOnlySpan<byte> operand) => type switch
    {
        OperandType.InlineNone => 0,
        OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
        OperandType.InlineVar => 2,
        OperandType.InlineI8 or OperandType.InlineR => 8,
        OperandType.InlineSwitch => 4 + 4 * BinaryPrimitives.ReadInt32LittleEndian(operand),
        _ => 4,
    };

    private static OpCode[] ListOpcodes()
    {
        var opcodes = new OpCode[2 * LongOpcodesStart];
        foreach (var field in typeof(OpCodes).GetFields())
        {
            var opcode = (OpCode)field.GetValue(null)!;
            var start = opcode.Size == 1 ? 0 : LongOpcodesStart;
            opcodes[start + (opcode.Value & 0xFF)] = opcode;
        }

        return opcodes;
    }
}
