using System.Runtime.InteropServices;
using System.Text;
using static RetroEngine.Lua.LuaNative;

namespace RetroEngine.Lua;

/// <summary>
/// Reads where a thread is. Only frames in script files count, not the prelude's or those of loaded text.
/// </summary>
internal static unsafe class CallStack
{
    private const int MaxLevels = 60;
    private const int MaxFrames = 10;
    private const int MaxNameBytes = 260;

    /// <summary>The innermost line of a script, if any is running.</summary>
    public static SourceLocation? Where(LuaStack lua) => Frames(lua, 1) is [var first] ? first.Location : null;

    /// <summary>The innermost calls, from the inside out.</summary>
    public static List<StackFrame> Frames(LuaStack lua, int count = MaxFrames)
    {
        List<StackFrame> frames = [];
        DebugRecord record;
        fixed (byte* what = "Sln\0"u8)
        {
            for (int level = 0; level < MaxLevels && frames.Count < count; level++)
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

    private static string Text(byte* start)
    {
        var bytes = MemoryMarshal.CreateReadOnlySpanFromNullTerminated(start);
        return Encoding.UTF8.GetString(bytes[..Math.Min(bytes.Length, MaxNameBytes)]);
    }
}
