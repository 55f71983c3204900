package dev.stemma.web.page;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;

/** The templates, as the build compiled them. */
final class Templates {
    private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);

    private Templates() {}

    static String render(Page page) {
        StringOutput html = new StringOutput();
        ENGINE.render("page/" + page.template() + ".jte", page, html);
        return html.toString();
    }
}
