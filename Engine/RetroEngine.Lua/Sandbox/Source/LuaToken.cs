namespace RetroEngine.Lua;

/// <summary>A token of Lua source, by where its bytes start and end.</summary>
internal readonly record struct LuaToken(LuaTokenKind Kind, int Start, int End);

/// <summary>What a token is, as far as finding the operands of <c>^</c> needs to know.</summary>
internal enum LuaTokenKind
{
    /// <summary>A keyword or a sign that can stand in an operand only between brackets.</summary>
    Other,
    Name,

    /// <summary>A number, nil, true, false or three dots.</summary>
    Literal,
    Text,

    /// <summary>The dot or the colon before a field's or a method's name.</summary>
    Selector,
    Open,
    Close,
    Power,

    /// <summary>An operator that can be unary.</summary>
    Prefix,
}
