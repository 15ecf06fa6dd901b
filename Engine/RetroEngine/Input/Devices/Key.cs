namespace RetroEngine;

/// <summary>A key by its physical position, whatever the layout prints on it. Values are USB usage codes.</summary>
public enum Key
{
    /// <summary>No key.</summary>
    None = 0,

    /// <summary>The key where a US keyboard has A.</summary>
    A = 4,

    /// <summary>The key where a US keyboard has B.</summary>
    B = 5,

    /// <summary>The key where a US keyboard has C.</summary>
    C = 6,

    /// <summary>The key where a US keyboard has D.</summary>
    D = 7,

    /// <summary>The key where a US keyboard has E.</summary>
    E = 8,

    /// <summary>The key where a US keyboard has F.</summary>
    F = 9,

    /// <summary>The key where a US keyboard has G.</summary>
    G = 10,

    /// <summary>The key where a US keyboard has H.</summary>
    H = 11,

    /// <summary>The key where a US keyboard has I.</summary>
    I = 12,

    /// <summary>The key where a US keyboard has J.</summary>
    J = 13,

    /// <summary>The key where a US keyboard has K.</summary>
    K = 14,

    /// <summary>The key where a US keyboard has L.</summary>
    L = 15,

    /// <summary>The key where a US keyboard has M.</summary>
    M = 16,

    /// <summary>The key where a US keyboard has N.</summary>
    N = 17,

    /// <summary>The key where a US keyboard has O.</summary>
    O = 18,

    /// <summary>The key where a US keyboard has P.</summary>
    P = 19,

    /// <summary>The key where a US keyboard has Q.</summary>
    Q = 20,

    /// <summary>The key where a US keyboard has R.</summary>
    R = 21,

    /// <summary>The key where a US keyboard has S.</summary>
    S = 22,

    /// <summary>The key where a US keyboard has T.</summary>
    T = 23,

    /// <summary>The key where a US keyboard has U.</summary>
    U = 24,

    /// <summary>The key where a US keyboard has V.</summary>
    V = 25,

    /// <summary>The key where a US keyboard has W.</summary>
    W = 26,

    /// <summary>The key where a US keyboard has X.</summary>
    X = 27,

    /// <summary>The key where a US keyboard has Y.</summary>
    Y = 28,

    /// <summary>The key where a US keyboard has Z.</summary>
    Z = 29,

    /// <summary>1 on the top row.</summary>
    Digit1 = 30,

    /// <summary>2 on the top row.</summary>
    Digit2 = 31,

    /// <summary>3 on the top row.</summary>
    Digit3 = 32,

    /// <summary>4 on the top row.</summary>
    Digit4 = 33,

    /// <summary>5 on the top row.</summary>
    Digit5 = 34,

    /// <summary>6 on the top row.</summary>
    Digit6 = 35,

    /// <summary>7 on the top row.</summary>
    Digit7 = 36,

    /// <summary>8 on the top row.</summary>
    Digit8 = 37,

    /// <summary>9 on the top row.</summary>
    Digit9 = 38,

    /// <summary>0 on the top row.</summary>
    Digit0 = 39,

    /// <summary>Enter or Return.</summary>
    Enter = 40,

    /// <summary>Escape.</summary>
    Escape = 41,

    /// <summary>Backspace.</summary>
    Backspace = 42,

    /// <summary>Tab.</summary>
    Tab = 43,

    /// <summary>The space bar.</summary>
    Space = 44,

    /// <summary>The key right of 0.</summary>
    Minus = 45,

    /// <summary>The key left of Backspace.</summary>
    Equal = 46,

    /// <summary>The key right of P.</summary>
    LeftBracket = 47,

    /// <summary>The second key right of P.</summary>
    RightBracket = 48,

    /// <summary>The backslash key.</summary>
    Backslash = 49,

    /// <summary>The key right of L.</summary>
    Semicolon = 51,

    /// <summary>The second key right of L.</summary>
    Apostrophe = 52,

    /// <summary>The key left of 1.</summary>
    Grave = 53,

    /// <summary>The key right of M.</summary>
    Comma = 54,

    /// <summary>The second key right of M.</summary>
    Period = 55,

    /// <summary>The key left of the right Shift.</summary>
    Slash = 56,

    /// <summary>Caps Lock.</summary>
    CapsLock = 57,

    /// <summary>Function key 1.</summary>
    F1 = 58,

    /// <summary>Function key 2.</summary>
    F2 = 59,

    /// <summary>Function key 3.</summary>
    F3 = 60,

    /// <summary>Function key 4.</summary>
    F4 = 61,

    /// <summary>Function key 5.</summary>
    F5 = 62,

    /// <summary>Function key 6.</summary>
    F6 = 63,

    /// <summary>Function key 7.</summary>
    F7 = 64,

    /// <summary>Function key 8.</summary>
    F8 = 65,

    /// <summary>Function key 9.</summary>
    F9 = 66,

    /// <summary>Function key 10.</summary>
    F10 = 67,

    /// <summary>Function key 11.</summary>
    F11 = 68,

    /// <summary>Function key 12.</summary>
    F12 = 69,

    /// <summary>Print Screen.</summary>
    PrintScreen = 70,

    /// <summary>Scroll Lock.</summary>
    ScrollLock = 71,

    /// <summary>Pause.</summary>
    Pause = 72,

    /// <summary>Insert.</summary>
    Insert = 73,

    /// <summary>Home.</summary>
    Home = 74,

    /// <summary>Page Up.</summary>
    PageUp = 75,

    /// <summary>Delete.</summary>
    Delete = 76,

    /// <summary>End.</summary>
    End = 77,

    /// <summary>Page Down.</summary>
    PageDown = 78,

    /// <summary>The right arrow.</summary>
    Right = 79,

    /// <summary>The left arrow.</summary>
    Left = 80,

    /// <summary>The down arrow.</summary>
    Down = 81,

    /// <summary>The up arrow.</summary>
    Up = 82,

    /// <summary>Num Lock.</summary>
    NumLock = 83,

    /// <summary>Divide on the keypad.</summary>
    KeypadDivide = 84,

    /// <summary>Multiply on the keypad.</summary>
    KeypadMultiply = 85,

    /// <summary>Minus on the keypad.</summary>
    KeypadMinus = 86,

    /// <summary>Plus on the keypad.</summary>
    KeypadPlus = 87,

    /// <summary>Enter on the keypad.</summary>
    KeypadEnter = 88,

    /// <summary>1 on the keypad.</summary>
    Keypad1 = 89,

    /// <summary>2 on the keypad.</summary>
    Keypad2 = 90,

    /// <summary>3 on the keypad.</summary>
    Keypad3 = 91,

    /// <summary>4 on the keypad.</summary>
    Keypad4 = 92,

    /// <summary>5 on the keypad.</summary>
    Keypad5 = 93,

    /// <summary>6 on the keypad.</summary>
    Keypad6 = 94,

    /// <summary>7 on the keypad.</summary>
    Keypad7 = 95,

    /// <summary>8 on the keypad.</summary>
    Keypad8 = 96,

    /// <summary>9 on the keypad.</summary>
    Keypad9 = 97,

    /// <summary>0 on the keypad.</summary>
    Keypad0 = 98,

    /// <summary>Period on the keypad.</summary>
    KeypadPeriod = 99,

    /// <summary>The extra key beside the left Shift of an ISO keyboard.</summary>
    IsoBackslash = 100,

    /// <summary>The context menu key.</summary>
    Menu = 101,

    /// <summary>The left Ctrl key.</summary>
    LeftCtrl = 224,

    /// <summary>The left Shift key.</summary>
    LeftShift = 225,

    /// <summary>The left Alt key.</summary>
    LeftAlt = 226,

    /// <summary>The left Windows or Command key.</summary>
    LeftSuper = 227,

    /// <summary>The right Ctrl key.</summary>
    RightCtrl = 228,

    /// <summary>The right Shift key.</summary>
    RightShift = 229,

    /// <summary>The right Alt key.</summary>
    RightAlt = 230,

    /// <summary>The right Windows or Command key.</summary>
    RightSuper = 231,
}
