namespace RetroEngine;

/// <summary>The actions that every game has, and that <c>[input]</c> may define anew.</summary>
internal static class BuiltInActions
{
    public const string Fullscreen = "ui_fullscreen";

    // Menus want a firm push, or a diagonal would move the focus twice.
    private const float DeadZone = 0.5f;

    public static void AddTo(Input input)
    {
        Add("ui_accept", "key:enter", "key:keypad_enter", "key:space", "pad:south");
        Add("ui_cancel", "key:escape", "pad:east");
        Add("ui_left", "key:left", "pad:dpad_left", "pad:left_stick_left");
        Add("ui_right", "key:right", "pad:dpad_right", "pad:left_stick_right");
        Add("ui_up", "key:up", "pad:dpad_up", "pad:left_stick_up");
        Add("ui_down", "key:down", "pad:dpad_down", "pad:left_stick_down");
        Add("ui_next", "key:tab", "pad:right_shoulder");
        Add("ui_previous", "pad:left_shoulder");
        Add("ui_pause", "key:escape", "pad:start");
        Add(Fullscreen, "key:f11");

        void Add(string action, params string[] controls) =>
            input.AddAction(action, controls.Select(Binding.Parse), DeadZone);
    }
}
