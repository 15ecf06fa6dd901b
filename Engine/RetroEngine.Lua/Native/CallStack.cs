using System.Runtime.InteropServices;
using System.Text;
using static RetroEngine.Lua.LuaNative;

namespace RetroEngine.Lua;

/// <summary>
/// Reads where a thread is. Only frames in script files count, not the prelude's or those of loaded text.
/// </summary>
internal static unsafe class CallStack
{
    private const int DeepestLevel = 60;
    private const int MostFrames = 10;

    /// <summary>The innermost line of a script, if any is running.</summary>
    public static SourceLocation? Where(LuaStack lua) => Frames(lua, 1) is [var first] ? first.Location : null;

    /// <summary>The innermost calls, from the inside out.</summary>
    public static List<StackFrame> Frames(LuaStack lua, int most = MostFrames)
    {
        List<StackFrame> frames = [];
        DebugRecord record;
        fixed (byte* what = "Sln\0"u8)
        {
            for (int level = 0; level < DeepestLevel && frames.Count < most; level++)
            {
                if (lua_getstack(lua.State, level, &record) == 0)
                {
                    break;
                }

                if (lua_getinfo(lua.State, what, &record) != 0 && record.CurrentLine > 0 && *record.Source == '@')
                {
                    var location = new SourceLocation(Text(record.Source + 1), record.CurrentLine);
                    frames.Add(new StackFrame(location, record.Name == null ? null : Text(record.Name)));
                }
            }
        }

        return frames;
    }

    public static bool IsDeeperThan(LuaStack lua, int levels)
    {
        DebugRecord record;
        return lua_getstack(lua.State, levels, &record) != 0;
    }

    /// <summary>The bytes that the instruction at which a hook fired is about to compare or copy.</summary>
    /// <remarks>Comparing two strings and spreading <c>...</c> are single instructions that allocate nothing.</remarks>
    public static long BytesAtStake(LuaStack lua, DebugRecord* hooked)
    {
        const uint Equal = 57;
        const uint LessOrEqual = 59;
        const uint Vararg = 80;
        const int ValueSize = 16;
        uint instruction = hooked->Call[4][-1];
        switch (instruction & 0x7F)
        {
            case >= Equal and <= LessOrEqual when lua.Heap->LongestString > 0:
                int first = (int)((instruction >> 7) & 0xFF) + 1;
                int second = (int)((instruction >> 16) & 0xFF) + 1;
                return lua.Identity(first) == lua.Identity(second) && (instruction & 0x7F) == Equal
                    ? 0
                    : Math.Min(lua.ToBytes(first).Length, lua.ToBytes(second).Length);
            case Vararg:
                int extraArguments = ((int*)(hooked->Call + 5))[1];
                return (long)extraArguments * ValueSize;
            default:
                return 0;
        }
    }

    private static string Text(byte* start)
    {
        var bytes = MemoryMarshal.CreateReadOnlySpanFromNullTerminated(start);
        return Encoding.UTF8.GetString(bytes[..Math.Min(bytes.Length, 260)]);
    }
}

/// <summary>One call in a traceback.</summary>
internal readonly record struct StackFrame(SourceLocation Location, string? Function);
