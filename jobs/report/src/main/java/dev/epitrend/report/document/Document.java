package dev.epitrend.report.document;

import dev.epitrend.report.message.Disease;
import dev.epitrend.report.message.KeyMessages;
import dev.epitrend.report.reading.Atlas;
import dev.epitrend.report.text.Catalogue;
import java.util.List;

/**
 * A whole bulletin. Every text in it is worded already, so a layout only places it.
 *
 * @param language a tag such as en-GB
 * @param opening the title, the period, the banners and the key messages
 * @param messagesTitle the heading of the key messages
 * @param contentsTitle what a list of the sections is called
 * @param explorerTitle the words that lead to the explorer, in a layout that has one
 */
public record Document(
        String language,
        KeyMessages opening,
        String messagesTitle,
        String contentsTitle,
        String explorerTitle,
        List<Section> sections) {
    /** The diseases are in the order of the project. */
    public static Document of(List<Disease> diseases, Atlas atlas) {
        Catalogue text = diseases.get(0).lead().text();
        return new Document(
                text.locale().toLanguageTag(),
                KeyMessages.of(diseases),
                text.say("section.messages"),
                text.say("section.contents"),
                text.say("section.explorer"),
                new Sections(diseases, atlas).all());
    }
}
