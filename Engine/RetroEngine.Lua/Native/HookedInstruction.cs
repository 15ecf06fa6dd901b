namespace RetroEngine.Lua;

/// <summary>Reads the instruction at which a hook has fired, as Lua 5.4 lays it out (lopcodes.h, lstate.h).</summary>
internal static unsafe class HookedInstruction
{
    private const uint OpcodeMask = 0x7F;
    private const uint Equal = 57;
    private const uint LessThan = 58;
    private const uint LessOrEqual = 59;
    private const uint Vararg = 80;
    private const int ShiftOfA = 7;
    private const int ShiftOfB = 16;

    // Words of a CallInfo. The second holds two ints, of which the last counts the arguments in "...".
    private const int NextInstructionWord = 4;
    private const int ExtraArgumentsWord = 5;

    /// <summary>The bytes that it is about to compare or copy.</summary>
    /// <remarks>Comparing two strings and spreading <c>...</c> are single instructions that allocate nothing.</remarks>
    public static long BytesAtStake(LuaStack lua, DebugRecord* hooked)
    {
        uint instruction = hooked->Call[NextInstructionWord][-1];
        uint opcode = instruction & OpcodeMask;
        if (opcode == Vararg)
        {
            int extraArguments = ((int*)(hooked->Call + ExtraArgumentsWord))[1];
            return (long)extraArguments * sizeof(StackSlot);
        }

        if (opcode is not (Equal or LessThan or LessOrEqual) || !lua.Heap->HasLargeStrings)
        {
            return 0;
        }

        int first = StackIndexOf(instruction, ShiftOfA);
        int second = StackIndexOf(instruction, ShiftOfB);
        bool isDecidedByAddress = opcode == Equal && lua.Identity(first) == lua.Identity(second);
        return isDecidedByAddress ? 0 : Math.Min(lua.ToBytes(first).Length, lua.ToBytes(second).Length);
    }

    private static int StackIndexOf(uint instruction, int shift) => (byte)(instruction >> shift) + 1;
}
