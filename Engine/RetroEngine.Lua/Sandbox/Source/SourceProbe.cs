using System.Text;
using System.Text.RegularExpressions;

namespace RetroEngine.Lua;

/// <summary>Asks Lua's compiler about a source text, in a state of its own in which nothing runs.</summary>
internal static unsafe partial class SourceProbe
{
    private const int MaxMemoryBytes = 64 << 20;

    /// <summary>Lua's message if the text does not compile, and else null.</summary>
    public static string? SyntaxErrorOf(ReadOnlySpan<byte> source, string file)
    {
        var heap = Heap.Create(MaxMemoryBytes);
        var lua = Heap.Open(heap);
        heap->InHost = false;
        string? message = lua.TryCompile(source, file) ? null : ScriptText.MessageOnTop(lua);
        LuaNative.lua_close(lua.State);
        Heap.Destroy(heap);
        return message;
    }

    /// <summary>Those of some globals to which the text assigns, anywhere in it.</summary>
    /// <remarks>They are declared as constants around it, and the compiler names the first that it assigns.</remarks>
    public static List<string> AssignedGlobals(byte[] source, IReadOnlyList<string> names)
    {
        List<string> assigned = [];
        while (true)
        {
            string constants = string.Concat(names.Except(assigned).Select(name => $"local {name} <const> = nil "));
            byte[] probe = [.. Encoding.UTF8.GetBytes($"{constants}return function(...) "), .. source, .. "\nend"u8];
            string name = AssignedConstant().Match(SyntaxErrorOf(probe, "") ?? "").Groups["name"].Value;
            if (!names.Contains(name) || assigned.Contains(name))
            {
                return assigned;
            }

            assigned.Add(name);
        }
    }

    [GeneratedRegex(@"attempt to assign to const variable '(?<name>\w+)'")]
    private static partial Regex AssignedConstant();
}
