namespace RetroEngine;

/// <summary>A widget that takes input.</summary>
internal interface IInputWidget : IWidget
{
    /// <summary>Acts on an event, and tells whether that used it up.</summary>
    bool Handle(Box box, in UIEvent happening);
}
