using System.Runtime.InteropServices;

namespace RetroEngine.Lua;

/// <summary>Lua 5.4's lua_Debug.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct DebugRecord
{
    public int Event;
    public byte* Name;
    public byte* NameWhat;
    public byte* What;
    public byte* Source;
    public nuint SourceLength;
    public int CurrentLine;
    public int LineDefined;
    public int LastLineDefined;
    public fixed byte Shape[8];
    public fixed byte ShortSource[60];

    /// <summary>The CallInfo of the function.</summary>
    public uint** Call;
}
