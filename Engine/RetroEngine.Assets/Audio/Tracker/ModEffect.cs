namespace RetroEngine.Assets;

/// <summary>ProTracker's effects by their digit. The extended ones, Exy, are numbered 0xEx.</summary>
internal enum ModEffect
{
    Arpeggio = 0x0,
    SlideUp = 0x1,
    SlideDown = 0x2,
    SlideToNote = 0x3,
    Vibrato = 0x4,
    SlideToNoteAndFade = 0x5,
    VibratoAndFade = 0x6,
    Tremolo = 0x7,
    Pan = 0x8,
    SampleOffset = 0x9,
    Fade = 0xA,
    JumpToOrder = 0xB,
    SetVolume = 0xC,
    BreakPattern = 0xD,
    SetSpeed = 0xF,
    FineSlideUp = 0xE1,
    FineSlideDown = 0xE2,
    VibratoShape = 0xE4,
    SetFinetune = 0xE5,
    LoopPattern = 0xE6,
    TremoloShape = 0xE7,
    CoarsePan = 0xE8,
    Retrigger = 0xE9,
    FineFadeIn = 0xEA,
    FineFadeOut = 0xEB,
    CutNote = 0xEC,
    DelayNote = 0xED,
    DelayRow = 0xEE,
}
